import { useState, type ChangeEvent } from 'react';
import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Input, Select } from '@/components/ui/fields';
import { LoadMore } from '@/components/ui/load-more';
import { Rows } from '@/components/ui/rows';
import { Pair, Row, Section } from '@/components/ui/structure';
import type { AnswerTotals as Totals } from '@/lib/features/attendees/answer-totals';
import { useAttendees, type AttendeeQuery } from '@/lib/features/attendees/hooks';
import type { AttendeePage } from '@/lib/features/attendees/queries';
import { useReload } from '@/lib/platform/browser/use-reload';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { usesDecimalComma } from '@/lib/platform/i18n/locales';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import type { Status } from '@/lib/features/events/seat-counter';
import { guestListPath } from '@/lib/features/guest-list/paths';
import { AddAttendee } from './add-attendee';
import { AnswerTotals } from './answer-totals';
import { AttendeeRow } from './attendee-row';

interface Props extends ManagedEvent {
  first: AttendeePage;
  /** What `first` is filtered by, if the link to the page said so. */
  firstStatus: Status | '';
  counts: Record<Status, number>;
  totals: Totals;
  form: RegistrationFormData;
}

export function AttendeesScreen({ first, firstStatus, counts, totals, form, ...managed }: Props) {
  const t = useMessages('attendees');
  const tTakings = useMessages('takings');
  const statusName = useMessages('statuses');
  const locale = useLocale();
  const reload = useReload();
  const [query, setQuery] = useState<AttendeeQuery>({ q: '', status: firstStatus, ticketType: '' });
  const list = useAttendees(form.slug, query, { page: first, status: firstStatus });

  const refresh = () => Promise.all([list.refresh(), reload()]);
  const onChange = ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
    setQuery({ ...query, [target.name]: target.value });
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const takesMoney = managed.header.can.seePayments;
  const offered = Object.entries(counts).filter(
    ([status]) => takesMoney || !['awaiting_payment', 'expired'].includes(status),
  );
  const separator = usesDecimalComma(locale) ? 'semicolon' : null;
  const csv = withQuery(`${eventApi(form.slug)}/registrations`, {
    format: 'csv',
    ...query,
    locale,
    separator,
  });

  return (
    <EventLayout {...managed}>
      <AddAttendee form={form} onAdd={refresh} />
      <AnswerTotals totals={totals} />
      <Section
        card
        title={t('total', { count: total })}
        action={
          <Row>
            <ButtonLink href={guestListPath(form.slug)} small>
              {t('invitations')}
            </ButtonLink>
            {total > 0 && (
              <a className={buttonClass({ small: true })} href={csv}>
                {t('export')}
              </a>
            )}
          </Row>
        }
      >
        {total > 0 && (
          <Pair>
            <Input
              name="q"
              type="search"
              label={takesMoney ? tTakings('search') : t('search')}
              onChange={onChange}
            />
            <Select name="status" label={t('status')} value={query.status} onChange={onChange}>
              <option value="">{t('all')}</option>
              {offered.map(([status, count]) => (
                <option key={status} value={status}>
                  {t('withCount', { label: statusName(status as Status), count })}
                </option>
              ))}
              <option value="checked-in">{t('checkedIn')}</option>
            </Select>
            {form.seats.ticketTypes.length > 1 && (
              <Select name="ticketType" label={t('ticketType')} onChange={onChange}>
                <option value="">{t('all')}</option>
                {form.seats.ticketTypes.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </Select>
            )}
          </Pair>
        )}
        <Rows label={t('list')}>
          {list.attendees.map((attendee) => (
            <AttendeeRow key={attendee.id} attendee={attendee} form={form} onChange={refresh} />
          ))}
        </Rows>
        {list.attendees.length === 0 && (
          <EmptyState
            icon="people"
            title={t(list.isFiltered ? 'noMatch' : 'empty')}
            text={list.isFiltered ? undefined : t('emptyText')}
          />
        )}
        <LoadMore list={list} />
      </Section>
    </EventLayout>
  );
}
