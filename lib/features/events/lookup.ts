import { LRUCache } from 'lru-cache';
import { saysOnline } from '@/lib/platform/text/place';
import { slugify } from '@/lib/platform/text/slug';
import { textWords } from '@/lib/platform/text/words';
import { DAY, HOUR, toIso } from '@/lib/platform/time/clock-time';
import { spanOf } from '@/lib/platform/time/span';
import type { Schedule } from './schedule';
import type { EventInput, Lookup } from './schema';

/** Sorts before the `order` of every event that starts at or after the instant. */
export const orderAt = (instant: Date) => toIso(instant).replace(/\D/g, '');

/** The start that an `order` stands for. An invalid date if the text is none. */
export const startOf = (order: string) =>
  new Date(order.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d).*|.*/, '$1-$2-$3T$4:$5:$6Z'));

/** A date begins up to 14 hours before it does in UTC, and ends up to 12 hours after. */
export const earliestOn = (date: string) => new Date(Date.parse(date) - 14 * HOUR);
export const latestOn = (date: string) => new Date(Date.parse(date) + DAY + 12 * HOUR);

const BLOCK_DAYS = 32;

const dayNumber = (instant: Date) => Math.floor(instant.getTime() / DAY);

/** Numbered from a million, which no day reaches. */
const blockOf = (day: number) => 1_000_000 + Math.floor(day / BLOCK_DAYS);

/** An event that is running at the instant has one of these among its `days`. */
export const daysAt = (instant: Date) => [dayNumber(instant), blockOf(dayNumber(instant))];

/** Each is an index entry, so a year is listed as a dozen blocks and not as 366 days. */
function daysOf({ startsAt, endsAt }: Schedule): number[] {
  const first = dayNumber(startsAt);
  const days = Array.from({ length: dayNumber(endsAt) - first + 1 }, (_, n) => first + n);
  return days.length > BLOCK_DAYS ? [...new Set(days.map(blockOf))] : days;
}

/** All dates of a series have the same words, which are found only once. */
const recentWords = new LRUCache<string, string[]>({
  max: 4,
  memoMethod: (text) => textWords(text),
});

/** If an edit makes it overdue, there is a week in which to notice a mistyped year. */
function eraseTime({ eraseAfterDays, endsAt }: EventInput & Schedule): Date | null {
  if (!eraseAfterDays) return null;
  const due = endsAt.getTime() + eraseAfterDays * DAY;
  return new Date(due > Date.now() ? due : Date.now() + 7 * DAY);
}

function modesOf({ location, privateLocation, onlineUrl }: EventInput): Lookup['modes'] {
  const isOnline = onlineUrl !== null || saysOnline(location);
  const hasPlace = Boolean(privateLocation || (location && !saysOnline(location)));
  if (!isOnline) return ['in-person'];
  return hasPlace ? ['online', 'in-person'] : ['online'];
}

export function lookupOf(id: string, event: EventInput & Schedule): Lookup {
  const prose = event.description?.replace(/https?:\/\/\S+/g, '');
  const searched = [event.title, ...event.topics, event.location, event.summary, prose];
  return {
    listed: event.status === 'published' && !event.unlisted,
    order: `${orderAt(event.startsAt)}-${id}`,
    days: daysOf(event),
    span: spanOf(event),
    modes: modesOf(event),
    words: recentWords.memo(searched.join('\n')),
    topicKeys: event.topics.map(slugify),
    eraseAt: eraseTime(event),
  };
}
