import { isOpenEnded, parseRepeat } from '@/lib/features/series/rule';
import type { Account } from '@/lib/features/accounts/schema';
import { canEditEvent } from '@/lib/features/events/permissions';
import type { EventDocument } from '@/lib/features/events/schema';
import { seriesPathOf } from '@/lib/features/series/address';
import { describePattern } from '@/lib/features/series/describe';
import {
  isSeriesDate,
  regularDay,
  ruleOf,
  type SeriesDate,
} from '@/lib/features/series/occurrence';
import { dayParts } from '@/lib/features/series/pattern';
import { followingDates } from '@/lib/features/series/queries';
import { series } from '@/lib/features/series/schema';
import { parse } from '@/lib/platform/http/parse';
import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { toDateRow } from '@/lib/screens/series/series-page';
import { deletedDays } from '@/lib/workflows/publishing/plan-pattern';
import { occupancyOf, ownEventsQuery, pagers } from './own-events';

/** The pattern as it runs from this date on, which is where the form to change it starts. */
async function patternFrom(event: SeriesDate) {
  const stored = await series.findOne({ _id: event.series.id });
  const later = (await followingDates(event)).filter(({ series }) => !series.dropped);
  const day = regularDay(event, stored);
  const repeat = ruleOf(event.series);
  const { INTERVAL = '1', WKST } = parseRepeat(repeat);
  const isEndless = stored && isOpenEnded(stored.repeat);
  return {
    day,
    parts: { ...dayParts(repeat, day), ...(WKST && { WKST }) } as Record<string, string>,
    interval: INTERVAL,
    ends: isEndless ? 'never' : /UNTIL/i.test(stored?.repeat ?? '') ? 'until' : 'count',
    count: String(1 + later.length + deletedDays({ event, later, stored }).length),
    until: regularDay(later.at(-1) ?? event, stored),
  };
}
export type PresentPattern = Awaited<ReturnType<typeof patternFrom>>;

export async function loadSeriesDates(
  event: EventDocument,
  account: Account,
  query: unknown,
  locale: Locale,
) {
  const { show, ...page } = parse(ownEventsQuery, query);
  if (!isSeriesDate(event)) return { series: null };

  const canEdit = canEditEvent(account, event);
  const filter = {
    'series.id': event.series.id,
    ...(!canEdit && { status: { $ne: 'draft' as const } }),
  };
  const { items, nextCursor } = await pagers[show](filter, page);
  const path = event.status === 'draft' ? null : await seriesPathOf(event);
  return {
    series: {
      description: describePattern(event.series, locale),
      publicUrl: path && siteLink(locale, path),
      pattern: canEdit ? await patternFrom(event) : null,
      show,
      dates: items.map((date) => ({ ...toDateRow(date, locale), ...occupancyOf(date, locale) })),
      nextCursor,
    },
  };
}
export type SeriesDates = Awaited<ReturnType<typeof loadSeriesDates>>;
