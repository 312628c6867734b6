import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { todayInUtc } from '@/lib/platform/time/clock-time';
import { formatDate } from '@/lib/platform/time/format';
import { revealsUnlisted } from './address';

/** The next few public dates of an event's series. */
export async function otherDates(event: EventDocument, locale: Locale) {
  const { _id, series } = event;
  if (!series) return [];
  const coming = {
    'series.id': series.id,
    'series.date': { $gte: todayInUtc() },
  };
  const isPublic = {
    status: 'published' as const,
    ...(!(await revealsUnlisted(event)) && { listed: true }),
  };
  const found = await events
    .find({ ...coming, ...isPublic, _id: { $ne: _id } }, { sort: { 'series.date': 1 }, limit: 6 })
    .toArray();
  return found.map(({ slug, startDate }) => ({
    slug,
    label: formatDate(startDate, locale, 'medium'),
  }));
}
