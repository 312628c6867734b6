import type { FullEvent } from '@/lib/features/events/public-event';
import { toPricePayload, toPriceValues } from './price-values';
import { impliedEndDate } from './overnight';
import { noRepetition, toRule } from './repetition';

export interface QuestionValues {
  id?: string;
  label: string;
  kind: string;
  required: boolean;
  /** One a line. */
  choices: string;
}

export const hasChoices = ({ kind }: QuestionValues) => kind === 'choice' || kind === 'multiple';

/** An event as the form's controls hold it. */
export function toValues(event?: FullEvent) {
  const [startDate = '', startTime = '18:00'] = event?.start.split('T') ?? [];
  const [endDate = '', endTime = ''] = event?.end?.split('T') ?? [];
  return {
    title: event?.title ?? '',
    slug: event?.slug ?? '',
    allDay: event?.allDay ?? false,
    startDate,
    startTime,
    endDate: endDate === impliedEndDate({ startDate, startTime, endTime }) ? '' : endDate,
    endTime,
    timeZone: event?.timeZone ?? '',
    repeatedHour: event?.repeatedHour ?? '',
    location: event?.location ?? '',
    privateLocation: event?.privateLocation ?? '',
    onlineUrl: event?.onlineUrl ?? '',
    summary: event?.summary ?? '',
    description: event?.description ?? '',
    topics: event?.topics.join(', ') ?? '',
    url: event?.url ?? '',
    cover: event?.cover ?? null,
    unlisted: event?.unlisted ?? false,
    comments: event?.comments ?? 'open',
    eraseAfterDays: String(event?.eraseAfterDays ?? ''),
    askFeedback: event?.askFeedback ?? false,
    repetition: noRepetition,
    capacity: String(event?.capacity ?? ''),
    admission: event?.admission ?? 'open',
    waitlist: event?.waitlist ?? true,
    maxGuests: String(event?.maxGuests ?? 0),
    registrationOpens: event?.registrationOpens ?? '',
    registrationCloses: event?.registrationCloses ?? '',
    needsApproval: event?.needsApproval ?? false,
    confirmAddress: event?.confirmAddress ?? false,
    confirmationNote: event?.confirmationNote ?? '',
    replyTo: event?.replyTo ?? '',
    questions: (event?.questions ?? []).map((question): QuestionValues => ({
      ...question,
      choices: question.choices.join('\n'),
    })),
    ...toPriceValues(event),
  };
}
export type Values = ReturnType<typeof toValues>;

const split = (text: string, separator: string) =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

function timesOf(values: Values) {
  const { allDay, startDate, startTime, endDate, endTime } = values;
  if (allDay) return { start: startDate, end: endDate || null };
  return {
    start: `${startDate}T${startTime}`,
    // An end date without a time is sent as it is, so that the server can say what is missing.
    end: endTime ? `${endDate || impliedEndDate(values)}T${endTime}` : endDate || null,
  };
}

/** What the API takes. */
export function toPayload(values: Values) {
  const { allDay, startDate, startTime, endDate, endTime, repetition, ...rest } = values;
  return {
    ...rest,
    ...timesOf(values),
    ...toPricePayload(values),
    repeat: toRule(repetition, startDate),
    topics: split(values.topics, ','),
    maxGuests: values.maxGuests || 0,
    questions: values.questions.map((question) => ({
      ...question,
      choices: hasChoices(question) ? split(question.choices, '\n') : [],
    })),
  };
}

/** For a duplicate, which needs dates of its own. */
export function undated(values: Values): Values {
  return {
    ...values,
    startDate: '',
    endDate: '',
    repeatedHour: '',
    registrationOpens: '',
    registrationCloses: '',
    ticketTypes: values.ticketTypes.map((type) => ({ ...type, saleOpens: '', saleCloses: '' })),
  };
}
