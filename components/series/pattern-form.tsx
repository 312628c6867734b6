import { useRouter } from 'next/router';
import { useState } from 'react';
import { announceSave } from '@/components/dashboard/saved-notice';
import { bind } from '@/components/event-form/binding';
import { EffectsNotice } from '@/components/event-form/effects-notice';
import { ReasonField } from '@/components/event-form/reason-field';
import { Checkbox } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { PresentPattern } from '@/lib/screens/dashboard/series-dates';
import { useEffects } from '@/lib/workflows/publishing/hooks';
import { PatternFields } from './pattern-fields';
import { PatternPreview } from './pattern-preview';
import { toPatternRule, toPatternValues, type PatternValues } from './pattern-values';

/** It can be saved only once the preview of exactly these values is on the screen. */
export function PatternForm({ slug, present }: { slug: string; present: PresentPattern }) {
  const t = useMessages('pattern');
  const router = useRouter();
  const [edits, setEdits] = useState<Partial<PatternValues> | null>(null);
  const initial = toPatternValues(present);
  const form = bind({ ...initial, ...edits }, (changes) => setEdits({ ...edits, ...changes }));
  const repeat = toPatternRule(form.values, present);
  const { effects, problem, isCurrent } = useEffects(
    slug,
    'following',
    edits && { repeat, cancelDropped: false },
  );
  const withPeople =
    effects?.pattern?.dates.filter(
      ({ fate, registered }) => fate === 'cancelled' && registered > 0,
    ) ?? [];

  async function save({ fields: { cancelDropped, cancelReason }, request }: Submission<unknown>) {
    if (!effects || !isCurrent) return;
    await request({ repeat, cancelDropped: cancelDropped === 'on', cancelReason });
    await router.replace(router.asPath);
    announceSave(effects);
  }

  return (
    <Form action={withQuery(eventApi(slug), { scope: 'following' })} method="PATCH" onSubmit={save}>
      <PatternFields form={form} offersCustom={initial.kind === 'custom'} />
      {!edits && <Note>{t('previewHint')}</Note>}
      {problem && (
        <Notice tone="warning" role="status">
          {problem}
        </Notice>
      )}
      {effects?.pattern && <PatternPreview {...effects.pattern} />}
      {withPeople.length > 0 && (
        <>
          <Checkbox
            key={repeat}
            name="cancelDropped"
            label={t('cancelDropped', { count: withPeople.length })}
            required
          />
          <ReasonField />
        </>
      )}
      <EffectsNotice effects={effects} />
      <Row>
        <Submit disabled={!effects || !isCurrent}>{t('save')}</Submit>
      </Row>
    </Form>
  );
}
