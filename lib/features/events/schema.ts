import { z } from 'zod';
import { coverInput } from '@/lib/features/covers/schema';
import { collection } from '@/lib/platform/db/database';
import {
  date,
  line,
  optional,
  orNull,
  paging,
  problem,
  text,
  webAddress,
  wholeNumber,
} from '@/lib/platform/http/fields';
import type { Seats } from './seat-counter';
import { isSlug, slugify } from '@/lib/platform/text/slug';
import { isClockTime, isDate, toTimeZone } from '@/lib/platform/time/clock-time';
import type { Span } from '@/lib/platform/time/span';
import type { Role } from '@/lib/features/accounts/roles';
import type { Noted } from '@/lib/platform/webhooks/notes';
import { eventLimits } from './limits';
import { registrationOptions } from './registration-options';
import type { Schedule } from './schedule';

const dateOrClockTime = z
  .string()
  .min(1, { abort: true })
  .overwrite((value) => value.replace(/(?<=T\d\d:\d\d):00$/, ''))
  .refine((value) => isDate(value) || isClockTime(value), problem('invalid_time'));

const timeZone = z
  .string()
  .trim()
  .min(1, { abort: true })
  .max(64, { abort: true })
  .refine(toTimeZone, problem('invalid_time_zone'))
  .overwrite((name) => toTimeZone(name) ?? name);

const topics = z
  .array(line(eventLimits.topic).refine(slugify, problem('invalid_topic')))
  .max(eventLimits.topics)
  .overwrite((names) => [...new Map(names.map((name) => [slugify(name), name])).values()]);

/** An event as it is written. `scheduleOf` checks that its times make sense together. */
export const eventInput = z.object({
  title: line(eventLimits.title).min(1),
  start: dateOrClockTime,
  end: orNull(dateOrClockTime),
  timeZone,
  /** Which is meant by a clock time that occurs twice because the clocks go back. */
  repeatedHour: orNull(z.enum(['first', 'second'])),
  summary: orNull(line(eventLimits.summary)),
  description: orNull(text(eventLimits.description)),
  location: orNull(line(eventLimits.location)),
  privateLocation: orNull(line(eventLimits.location)).describe(
    'The exact address, which only organisers and confirmed attendees see.',
  ),
  url: orNull(webAddress),
  onlineUrl: orNull(webAddress),
  topics: topics.default([]),
  status: z.enum(['draft', 'published', 'cancelled']).default('published'),
  /** Has its page, but is in no list, search or feed. */
  unlisted: z.boolean().default(false),
  cover: coverInput.nullable().default(null),
  comments: z.enum(['open', 'held', 'off']).default('open'),
  /** How long after the end the attendees' details are erased. Null keeps them. */
  eraseAfterDays: orNull(wholeNumber(1, 3650)),
  askFeedback: z
    .boolean()
    .default(false)
    .describe('Afterwards, attendees are asked by mail for a rating and a comment.'),
  showHosts: z.boolean().default(false).describe('Its page names the co-organisers too.'),
  ...registrationOptions,
});
export type EventInput = z.output<typeof eventInput>;

/** These make sense only together, so an edit that is passed on changes all of them or none. */
export const whenFields = ['start', 'end', 'timeZone', 'repeatedHour'] as const;

/** What an edit can give beside the fields of `eventInput`. */
export const editOptions = z.object({
  slug: orNull(z.string().refine(isSlug, problem('invalid_slug'))).describe(
    'A new link. Former ones keep working.',
  ),
  cancelReason: orNull(text(eventLimits.cancelReason)).describe(
    'Shown and mailed while the event is cancelled.',
  ),
});

/** The fields whose change attendees are told about. */
export const announcedFields = [
  ...whenFields,
  'location',
  'privateLocation',
  'onlineUrl',
  'status',
] as const;
export type Announced = Pick<EventInput, (typeof announcedFields)[number]>;

export const eventSearch = paging.extend({
  q: optional(line(200)),
  topic: optional(line(80)),
  from: optional(date),
  to: optional(date),
  /** An organiser's handle. */
  organiser: optional(line(80)),
});
export type EventSearch = z.output<typeof eventSearch>;

/** Derived from the other fields on every write, so that each list is one index range. */
export interface Lookup {
  /** Whether public lists show it. */
  listed: boolean;
  /** Start, then id: unique, and so also the cursor. */
  order: string;
  /** The UTC days that it touches, counted from 1970. For a long event, blocks of them. */
  days: number[];
  span: Span;
  /** Both, if people can come or join online. */
  modes: ('online' | 'in-person')[];
  /** For the search index alone. Lists do not read them. */
  words?: string[];
  topicKeys: string[];
  /** When the attendees' details are due to be erased, until they have been. */
  eraseAt: Date | null;
}

export interface Member {
  accountId: string;
  role: Role;
}

export interface PlaceInSeries {
  id: string;
  /** The date that the rule gave it, even if it has been moved since. It orders the series. */
  date: string;
  /** That date after any move of the whole series. Read it through `regularDay`. */
  day?: string;
  /** Which change of pattern gave it its place, if any. */
  patternId?: string;
  /** A new pattern had no room for it. It is cancelled, and edits to the series pass it by. */
  dropped?: boolean;
  /** The rule as it was written. */
  repeat: string;
  /** How the rule reads now, if the series has been moved to another day. */
  movedRepeat?: string;
  /** Cancelled by itself, so reinstating the dates around it leaves it cancelled. */
  cancelledAlone?: boolean;
}

export interface Review {
  /** `withdrawn` is cancelled before it was ever public. */
  state: 'waiting' | 'declined' | 'withdrawn';
  at: Date;
  reason: string | null;
  /** Lets the write that publishes it through. */
  approved?: true;
}

export interface EventDocument extends EventInput, Schedule, Lookup, Noted {
  _id: string;
  slug: string;
  /** The organiser has typed the slug, so no new title should replace it. */
  slugChosen?: boolean;
  /** It has been something other than a draft, so people may know its link. */
  wasPublished?: boolean;
  cancelReason?: string | null;
  ownerId: string;
  /** While its owner is suspended it is a draft, and this is the status that it will get back. */
  takenDown?: EventInput['status'] | null;
  team: Member[];
  /** The owner and the team, for the dashboard's list. */
  memberIds: string[];
  series: PlaceInSeries | null;
  /** Set while its publication waits for an administrator, or after they have declined it. */
  review?: Review | null;
  /** The subscribed calendar that it comes from. */
  source?: { id: string; name: string; url: string };
  coverBlur: string | null;
  featured: boolean;
  demo: boolean;
  /** Rises with every edit. Calendars use it as SEQUENCE. */
  revision: number;
  seats: Seats;
  /** When an edit was made that attendees have yet to be told about. */
  newsAt: Date | null;
  /** While there is such news: the event as attendees know it. */
  announced?: Announced;
  /** When the reminder is due, until it has been sent. */
  remindAt: Date | null;
  /** When attendees are due to be asked for feedback, until they have been. */
  feedbackAt?: Date | null;
  /** Whether the owner's followers have been told of it. Unset until it is listed. */
  announcement?: 'due' | 'done';
  /** When that became due. */
  listedAt?: Date;
  createdAt: Date;
  updatedAt: Date;
}

export const events = collection<EventDocument>('events');

/** The projection for reading many events. */
export const WITHOUT_WORDS = { words: 0 } as const;

/** The written fields of a stored event. */
export function inputOf(event: EventDocument): EventInput {
  const names = eventInput.keyof().options;
  return Object.fromEntries(names.map((name) => [name, event[name]])) as EventInput;
}
