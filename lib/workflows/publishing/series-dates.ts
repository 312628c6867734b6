import { countActive } from '@/lib/features/attendees/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatWeekdayAndDate } from '@/lib/platform/time/format';
import { dueDates } from './make-dates';
import { followingDates } from '@/lib/features/series/queries';
import { isOpenEnded, type Repetition } from '@/lib/features/series/rule';

const PREVIEWED = 12;

/** What the form shows of a rule before it is saved. `count` is null for a series without end. */
export function previewDates(repetition: Repetition, locale: Locale) {
  const dates = dueDates(repetition);
  return {
    dates: dates
      .slice(0, PREVIEWED)
      .map((date) => ({ date, label: formatWeekdayAndDate(date, locale) })),
    count: isOpenEnded(repetition.repeat) ? null : dates.length,
  };
}
export type DatesPreview = ReturnType<typeof previewDates>;

/** How many dates follow an event in its series, and how many people have registered for them. */
export async function countFollowing(event: EventDocument) {
  const dates = await followingDates(event);
  const counts = await Promise.all(
    dates.filter(({ seats }) => seats.tallies.length > 0).map(countActive),
  );
  return { dates: dates.length, registered: counts.reduce((sum, count) => sum + count, 0) };
}
