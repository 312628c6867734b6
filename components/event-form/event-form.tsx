import { useRouter } from 'next/router';
import { useState } from 'react';
import { announceSave } from '@/components/dashboard/saved-notice';
import { ScopeField } from '@/components/dashboard/scope-field';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Pair, Row, Section } from '@/components/ui/structure';
import { getJson, RequestError } from '@/lib/platform/browser/request';
import { eventApi, manageEventPath, withQuery } from '@/lib/features/events/paths';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { fetchEffects, useEffects } from '@/lib/workflows/publishing/hooks';
import { AudienceFields } from './audience-fields';
import { CoverField } from './cover-field';
import { DescriptionField } from './description-field';
import { DetailFields } from './detail-fields';
import { DifferencesField } from './differences-field';
import { EffectsNotice } from './effects-notice';
import styles from './event-form.module.scss';
import type { Payee } from './payment-fields';
import { PlaceField } from './place-field';
import { unreadableAmounts } from './price-values';
import { WithPrivateAddress } from './private-address';
import { RegistrationFields } from './registration-fields';
import { RepeatFields } from './repeat-fields';
import { SaveProblems } from './save-problems';
import { TicketFields } from './ticket-fields';
import { TimeFields } from './time-fields';
import { useDraft } from './use-draft';
import { toPayload, toValues, undated, type Values } from './values';

interface Props {
  accountId: string;
  /** The event to edit. Without it the form creates one, from `original` if that is given. */
  event?: FullEvent;
  original?: FullEvent;
  timeZones: string[];
  places: string[];
  payee: Payee;
}

export function EventForm({ accountId, event, original, timeZones, places, payee }: Props) {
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

  const discardButton = isEdited && (
    <Button variant="quiet" onClick={discard}>
      {t('discard')}
    </Button>
  );

  return (
    <Form
      action={event ? withQuery(eventApi(event.slug), { scope }) : '/api/events'}
      method={event ? 'PATCH' : 'POST'}
      onSubmit={save}
    >
      <SaveProblems clashes={clashes} />
      <Section card>
        <Input {...form.text('title')} label={t('title')} required />
        <AudienceFields form={form} />
        <TimeFields form={form} timeZones={timeZones} />
        {!event && <RepeatFields form={form} />}
        <Pair>
          <WithPrivateAddress form={form}>
            <PlaceField form={form} places={places} />
          </WithPrivateAddress>
          {form.values.admission !== 'none' && (
            <Input
              {...form.text('capacity')}
              type="number"
              min={0}
              label={t('capacity')}
              hint={t('capacityHint')}
              optional
            />
          )}
        </Pair>
        <DescriptionField form={form} />
        <CoverField form={form} />
      </Section>
      <Disclosure title={t('details')} hint={t('detailsHint')}>
        <DetailFields form={form} hasLink={Boolean(event)} />
      </Disclosure>
      {form.values.admission !== 'none' && (
        <>
          <TicketFields form={form} payee={payee} discountUses={event?.discountUses} />
          <Disclosure title={t('registration')} hint={t('registrationHint')}>
            <RegistrationFields form={form} />
          </Disclosure>
        </>
      )}
      {event?.repeat && (
        <ScopeField value={scope} onChange={(change) => setScope(change.target.value)} />
      )}
      {differences.length > 0 && (
        <DifferencesField
          fields={differences}
          checked={applyDifferences}
          onChange={(change) => setApplyDifferences(change.target.checked)}
        />
      )}
      {event && <EffectsNotice effects={effects} />}

      {event ? (
        <Row>
          <Submit>{t('save')}</Submit>
          {discardButton}
        </Row>
      ) : (
        <>
          <div className={styles.alwaysInView}>
            <Submit name="status" value="published">
              {t('publish')}
            </Submit>
            <Submit name="status" value="draft" variant="secondary">
              {t('saveDraft')}
            </Submit>
          </div>
          <div>{discardButton}</div>
        </>
      )}
    </Form>
  );
}
