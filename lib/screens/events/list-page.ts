import { browse } from '@/lib/features/events/browse';
import { siteToday } from '@/lib/features/events/outlook';
import { listNames } from '@/lib/features/events/paths';
import { periodOf } from '@/lib/features/events/periods';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatDays } from '@/lib/platform/time/format';

/** Today, this weekend, online and the like. Null for any other name. */
export async function loadListPage(name: string, locale: Locale) {
  const list = listNames.find((each) => each === name);
  if (!list) return null;
  const period = periodOf(list, (await siteToday()).today);
  return {
    list,
    dates: period && formatDays(period.first, period.last, locale),
    upcoming: await browse({ list, limit: 20 }, locale),
  };
}
export type ListPage = NonNullable<Awaited<ReturnType<typeof loadListPage>>>;
