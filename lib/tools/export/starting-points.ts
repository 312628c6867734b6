import { batchesById } from '@/lib/platform/db/paging';
import { eventPath } from '@/lib/features/events/paths';
import { events } from '@/lib/features/events/schema';
import { localPath } from '@/lib/platform/i18n/locales';
import { offeredLocales } from '@/lib/platform/site/languages';
import type { Address } from './addresses';

const monthNumber = (date: string) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;

/** The home page, every listed event, past ones too, and the calendar from the first to the last. */
export async function startingPoints(): Promise<Address[]> {
  const paths: string[] = [];
  const months = new Set([monthNumber(new Date().toISOString())]);
  for await (const batch of batchesById(events, { listed: true })) {
    for (const { slug, startDate, endDate } of batch) {
      paths.push(eventPath(slug));
      months.add(monthNumber(startDate)).add(monthNumber(endDate));
    }
  }
  for (let month = Math.min(...months); month <= Math.max(...months); month++)
    paths.push(`/calendar/${Math.floor(month / 12)}/${(month % 12) + 1}`);
  return [
    '/',
    ...offeredLocales().flatMap((locale) => paths.map((path) => localPath(locale, path))),
  ];
}
