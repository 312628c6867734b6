import type { EventDocument } from './schema';

/** What a list needs of an event. Decoding the other two thirds would be much of its time. */
export const BRIEF = {
  slug: 1,
  order: 1,
  title: 1,
  summary: 1,
  location: 1,
  onlineUrl: 1,
  topics: 1,
  status: 1,
  demo: 1,
  cover: 1,
  coverBlur: 1,
  admission: 1,
  currency: 1,
  ticketTypes: 1,
  timeZone: 1,
  allDay: 1,
  start: 1,
  end: 1,
  startDate: 1,
  endDate: 1,
  startsAt: 1,
  endsAt: 1,
} as const;

export type BriefEvent = Pick<EventDocument, keyof typeof BRIEF>;
