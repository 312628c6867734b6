import { useRouter } from 'next/router';
import { useState } from 'react';
import { announceSave } from '@/components/dashboard/saved-notice';
import type { Submission } from '@/components/ui/form';
import { getJson, RequestError } from '@/lib/platform/browser/request';
import { eventApi, manageEventPath } from '@/lib/features/events/paths';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { fetchEffects, useEffects } from '@/lib/workflows/publishing/hooks';
import { unreadableAmounts } from './price-values';
import { useDraft } from './use-draft';
import { toPayload, toValues, undated, type Values } from './values';

export interface FormOptions {
  accountId: string;
  /** The event to edit. Without it the form creates one, from `original` if that is given. */
  event?: FullEvent;
  original?: FullEvent;
}

/** What the event form holds, what saving it would do, and the save itself. */
export function useEventForm({ accountId, event, original }: FormOptions) {
  const t = useMessages('eventForm');
  const tEffects = useMessages('effects');
  const tPrices = useMessages('prices');
  const router = useRouter();
  const [scope, setScope] = useState('this');
  const [applyDifferences, setApplyDifferences] = useState(false);
  const [clashes, setClashes] = useState<Partial<Values>>({});
  const { form, revision, isEdited, rebase, discard } = useDraft(
    `${accountId} ${event?.slug} ${original?.slug}`,
    {
      base: original ? undated(toValues(original)) : toValues(event),
      revision: event?.revision,
    },
  );

  const payload = { ...toPayload(form.values), ...(scope === 'following' && { applyDifferences }) };
  const isPreviewed = event && (isEdited || scope === 'following');
  const { effects, isCurrent } = useEffects(event?.slug ?? '', scope, isPreviewed ? payload : null);
  const differences = scope === 'following' ? (effects?.differences ?? []) : [];

  async function save({ fields: { status }, request }: Submission<{ event: FullEvent }>) {
    const unreadable = unreadableAmounts(form.values, tPrices);
    if (unreadable) throw new RequestError(unreadable);
    // Edits are sent at once, even if their preview is a few keystrokes behind.
    const previewed = isCurrent ? effects : undefined;
    const outcome = event && !isEdited ? await fetchEffects(event.slug, scope, payload) : previewed;
    if (outcome?.dates === 0 && outcome.differences.length > 0 && !applyDifferences) {
      const message = tEffects('nothingChanged');
      throw new RequestError({ code: 'unchanged', message, fields: { applyDifferences: message } });
    }
    const saved = await request({ ...payload, status, revision }).catch(
      async (error: RequestError) => {
        if (!event || error.body?.code !== 'edit_conflict') throw error;
        setClashes(rebase((await getJson<{ event: FullEvent }>(eventApi(event.slug))).event));
        throw new RequestError({ code: 'edit_conflict', message: t('conflict') });
      },
    );
    await router.push(manageEventPath(saved.event.slug));
    if (event) announceSave(outcome);
    discard();
  }

  return {
    form,
    isEdited,
    discard,
    clashes,
    effects,
    save,
    series: { scope, setScope, differences, applyDifferences, setApplyDifferences },
  };
}
