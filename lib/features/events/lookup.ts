import { slugify } from '@/lib/platform/text/slug';
import { searchWords } from '@/lib/platform/text/words';
import { DAY, toIso } from '@/lib/platform/time/clock-time';
import type { Schedule } from './schedule';
import type { EventInput, Lookup } from './schema';

/** Search sees this many distinct words of an event, the description's last. */
const MAX_WORDS = 300;

/** Sorts before the `order` of every event that starts at or after the instant. */
export const orderAt = (instant: Date) => toIso(instant).replace(/\D/g, '');

export const dayNumber = (instant: Date) => Math.floor(instant.getTime() / DAY);

/** If an edit makes it overdue, there is a week in which to notice a mistyped year. */
function eraseTime({ eraseAfterDays, endsAt }: EventInput & Schedule): Date | null {
  if (!eraseAfterDays) return null;
  const due = endsAt.getTime() + eraseAfterDays * DAY;
  return new Date(due > Date.now() ? due : Date.now() + 7 * DAY);
}

export function lookupOf(id: string, event: EventInput & Schedule): Lookup {
  const firstDay = dayNumber(event.startsAt);
  const prose = event.description?.replace(/https?:\/\/\S+/g, '');
  const searched = [event.title, ...event.topics, event.location, event.summary, prose];
  return {
    listed: event.status === 'published' && !event.unlisted,
    order: `${orderAt(event.startsAt)}-${id}`,
    days: Array.from({ length: dayNumber(event.endsAt) - firstDay + 1 }, (_, n) => firstDay + n),
    words: searchWords(searched.join(' ')).slice(0, MAX_WORDS),
    topicKeys: event.topics.map(slugify),
    eraseAt: eraseTime(event),
  };
}
