import { useRouter } from 'next/router';
import { useState } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Input, TextArea } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Pair, Row, Section } from '@/components/ui/structure';
import { useBrowserValue } from '@/lib/browser/use-browser-value';
import { eventLimits } from '@/lib/events/limits';
import { eventApi, manageEventPath } from '@/lib/events/paths';
import type { FullEvent } from '@/lib/events/public-event';
import { useMessages } from '@/lib/i18n/hooks';
import { bind } from './binding';
import { RegistrationFields } from './registration-fields';
import { TimeFields } from './time-fields';
import { toPayload, toValues } from './values';

const browserZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Edits `event`, or creates one when there is none. */
export function EventForm({ event, timeZones }: { event?: FullEvent; timeZones: string[] }) {
  const t = useMessages('eventForm');
  const router = useRouter();
  const guessedZone = useBrowserValue(browserZone) ?? 'UTC';
  const [typed, setTyped] = useState(() => toValues(event));
  const values = { ...typed, timeZone: typed.timeZone || guessedZone };
  const form = bind(values, (changes) => setTyped((earlier) => ({ ...earlier, ...changes })));

  async function save({ fields: { status }, request }: Submission<{ event: FullEvent }>) {
    const saved = await request({ ...toPayload(values), status, revision: event?.revision });
    await router.push(manageEventPath(saved.event.slug));
  }

  return (
    <Form
      action={event ? eventApi(event.slug) : '/api/events'}
      method={event ? 'PATCH' : 'POST'}
      onSubmit={save}
    >
      <Section card>
        <Input {...form.text('title')} label={t('title')} required />
        <TimeFields form={form} timeZones={timeZones} />
        <Pair>
          <Input
            {...form.text('location')}
            label={t('location')}
            hint={t('locationHint')}
            optional
          />
          <Input
            {...form.text('capacity')}
            type="number"
            min={0}
            label={t('capacity')}
            hint={t('capacityHint')}
            optional
          />
        </Pair>
        <TextArea
          {...form.text('description')}
          rows={7}
          label={t('description')}
          hint={t('descriptionHint')}
          optional
        />
      </Section>

      <Disclosure title={t('details')} hint={t('detailsHint')}>
        <Input
          {...form.text('summary')}
          label={t('summary')}
          hint={t('summaryHint', { max: eventLimits.summary })}
          optional
        />
        <Input
          {...form.text('topics')}
          label={t('topics')}
          hint={t('topicsHint', { max: eventLimits.topics })}
          optional
        />
        <Input
          {...form.text('onlineUrl')}
          inputMode="url"
          label={t('onlineUrl')}
          hint={t('onlineUrlHint')}
          optional
        />
        <Input {...form.text('url')} inputMode="url" label={t('url')} optional />
      </Disclosure>

      <Disclosure title={t('registration')} hint={t('registrationHint')}>
        <RegistrationFields form={form} />
      </Disclosure>

      <Row>
        {event ? (
          <Submit>{t('save')}</Submit>
        ) : (
          <>
            <Submit name="status" value="published">
              {t('publish')}
            </Submit>
            <Submit name="status" value="draft" variant="secondary">
              {t('saveDraft')}
            </Submit>
          </>
        )}
      </Row>
    </Form>
  );
}
