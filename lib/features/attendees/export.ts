import { batchesById } from '@/lib/platform/db/paging';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { ticketTypeName, toAttendee } from '@/lib/features/registrations/public-registration';
import { registrations } from '@/lib/features/registrations/schema';
import { clockTimeAt } from '@/lib/platform/time/clock-time';
import { attendeeFilter } from './queries';
import type { AttendeeSearch } from './schema';

const columns = [
  'name',
  'email',
  'status',
  'guests',
  'ticketType',
  'registered',
  'checkedIn',
] as const;

/** The header and then one row for each registration. Times are in the event's zone. */
export async function* attendeeRows(event: EventDocument, search: AttendeeSearch, locale: Locale) {
  const t = translator(locale, 'attendeeExport');
  const time = (instant: Date | null) =>
    instant && clockTimeAt(instant, event.timeZone).replace('T', ' ');
  yield [...columns.map((column) => t(column)), ...event.questions.map(({ label }) => label)];

  for await (const batch of batchesById(registrations, attendeeFilter(event, search))) {
    for (const registration of batch) {
      const { name, email, status, guests, answers } = toAttendee(registration);
      const cells = event.questions
        .map(({ id }) => answers[id])
        .map((answer) => (typeof answer === 'boolean' ? t(answer ? 'yes' : 'no') : answer));
      const times = [registration.createdAt, registration.checkedInAt].map(time);
      yield [
        name,
        email,
        t(status),
        guests,
        ticketTypeName(event, registration),
        ...times,
        ...cells,
      ];
    }
  }
}
