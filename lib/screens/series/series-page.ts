import { posterOf } from '@/lib/features/covers/picture';
import { latestPast, pageFrom } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { describeWhen } from '@/lib/features/events/when';
import { datesAt } from '@/lib/features/series/address';
import { describePattern } from '@/lib/features/series/describe';
import { findLeadingDate } from '@/lib/features/series/queries';
import type { Locale } from '@/lib/platform/i18n/locales';

const SHOWN = { upcoming: 100, past: 12 };

/** A date as one row of a list of its series. */
export function toDateRow(event: EventDocument, locale: Locale) {
  const { slug, title, status, location } = event;
  return { slug, title, status, location, when: describeWhen(event, locale) };
}
export type DateRow = ReturnType<typeof toDateRow>;

export async function loadSeriesPage(key: string, locale: Locale) {
  const dates = await datesAt(key);
  const leading = dates && (await findLeadingDate(dates));
  if (!dates || !leading?.series) return null;
  const [upcoming, past] = await Promise.all([
    pageFrom(dates, { limit: SHOWN.upcoming }),
    latestPast(dates, SHOWN.past),
  ]);
  return {
    title: leading.title,
    summary: leading.summary,
    cover: await posterOf(leading),
    pattern: describePattern(leading.series, locale),
    noindex: !('unlisted' in dates),
    feed: `/series/${key}.ics`,
    upcoming: upcoming.items.map((event) => toDateRow(event, locale)),
    hasMore: upcoming.nextCursor !== null,
    past: past.map((event) => toDateRow(event, locale)),
  };
}
export type SeriesPage = NonNullable<Awaited<ReturnType<typeof loadSeriesPage>>>;
