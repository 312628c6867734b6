import type { EventDocument } from '@/lib/features/events/schema';
import { answerTo, earlierAnswers } from '@/lib/features/registrations/answers';
import {
  ticketTypeName,
  toAttendee,
  type Attendee,
} from '@/lib/features/registrations/public-registration';
import { registrations, type Answer, type Registration } from '@/lib/features/registrations/schema';
import { amountCell } from '@/lib/features/takings/export';
import { batchesById } from '@/lib/platform/db/paging';
import type { Separator } from '@/lib/platform/http/csv';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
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

const moneyColumns = [
  'column.reference',
  'column.currency',
  'column.price',
  'received',
  'refunded',
  'due',
] as const;

function moneyCells(payment: NonNullable<Attendee['payment']>, separator: Separator) {
  const { reference, currency, amount, paid, refunded, due } = payment;
  const amounts = [amount, paid, refunded, due];
  return [reference, currency, ...amounts.map((each) => amountCell(each, currency, separator))];
}

interface AnswerColumn {
  header: string;
  answersOf(registration: Registration): (Answer | undefined)[];
}

/**
 * A column for each question. After those, for a reworded question the wording that each person saw,
 * and a column for each question that was answered but is no longer asked.
 */
async function answerColumns({ _id: eventId, questions }: EventDocument, locale: Locale) {
  const t = translator(locale, 'attendeeExport');
  const reworded = new Set<string>();
  const earlier = new Set<string>();
  for await (const batch of batchesById(registrations, { eventId })) {
    for (const party of batch) {
      for (const { label } of earlierAnswers(questions, party)) earlier.add(label);
      for (const question of questions) {
        if (answerTo(question, party) && party.asked[question.id] !== question.label)
          reworded.add(question.id);
      }
    }
  }

  const current = questions.map((question): AnswerColumn => ({
    header: question.label,
    answersOf: (party) => [answerTo(question, party)],
  }));
  const wordings = questions
    .filter(({ id }) => reworded.has(id))
    .map((question): AnswerColumn => ({
      header: t('askedAs', { label: question.label }),
      answersOf: (party) => [answerTo(question, party) && party.asked[question.id]],
    }));
  const former = [...earlier].map((label): AnswerColumn => ({
    header: current.some(({ header }) => header === label) ? t('earlier', { label }) : label,
    answersOf: (party) =>
      earlierAnswers(questions, party).map((one) => (one.label === label ? one.answer : undefined)),
  }));
  return [...current, ...wordings, ...former];
}

/** The header and then one row for each registration. Times are in the event's zone. */
export async function* attendeeRows(event: EventDocument, search: AttendeeSearch, locale: Locale) {
  const t = translator(locale, 'attendeeExport');
  const time = (instant: Date | null) =>
    instant && clockTimeAt(instant, event.timeZone).replace('T', ' ');
  const cell = (answers: (Answer | undefined)[]) =>
    answers
      .flatMap((answer) =>
        typeof answer === 'boolean' ? t(answer ? 'yes' : 'no') : (answer ?? []),
      )
      .join('; ');
  const asked = await answerColumns(event, locale);
  const tTakings = translator(locale, 'takings');
  // Last, so that an event that gains a price moves no column.
  const money = event.currency ? moneyColumns.map((column) => tTakings(column)) : [];
  yield [...columns.map((column) => t(column)), ...asked.map(({ header }) => header), ...money];

  for await (const batch of batchesById(registrations, attendeeFilter(event, search))) {
    for (const registration of batch) {
      const { name, email, status, guests, payment } = toAttendee(registration);
      yield [
        name,
        email,
        t(status),
        guests,
        ticketTypeName(event, registration),
        ...[registration.createdAt, registration.checkedInAt].map(time),
        ...asked.map(({ answersOf }) => cell(answersOf(registration))),
        ...(payment ? moneyCells(payment, search.separator) : money.map(() => '')),
      ];
    }
  }
}
