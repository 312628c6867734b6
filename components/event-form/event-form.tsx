import { ScopeField } from '@/components/dashboard/scope-field';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { DisclosureGroup } from '@/components/ui/disclosure-group';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Pair, Row, Section } from '@/components/ui/structure';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AudienceFields } from './audience-fields';
import { CoverField } from './cover-field';
import { DescriptionField } from './description-field';
import { DetailFields } from './detail-fields';
import { DifferencesField } from './differences-field';
import { EffectsNotice } from './effects-notice';
import styles from './event-form.module.scss';
import type { Payee } from './payment-fields';
import { PlaceFields } from './place-fields';
import { RegistrationFields } from './registration-fields';
import { SaveProblems } from './save-problems';
import { SeatFields } from './seat-fields';
import { TicketFields } from './ticket-fields';
import { TimeFields } from './time-fields';
import { useEventForm, type FormOptions } from './use-event-form';

interface Props extends FormOptions {
  timeZones: string[];
  places: string[];
  payee: Payee;
}

export function EventForm({ timeZones, places, payee, ...options }: Props) {
  const t = useMessages('eventForm');
  const { event } = options;
  const { form, isEdited, discard, clashes, effects, save, series } = useEventForm(options);
  const { scope, setScope, differences, applyDifferences, setApplyDifferences } = series;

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
        <TimeFields form={form} timeZones={timeZones} canRepeat={!event} />
        <Pair>
          <PlaceFields form={form} places={places} />
          <SeatFields form={form} />
        </Pair>
        <DescriptionField form={form} />
        <CoverField form={form} />
      </Section>
      <DisclosureGroup>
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
      </DisclosureGroup>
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
