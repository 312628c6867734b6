import type { Filter } from 'mongodb';
import { z } from 'zod';
import { blankAs } from '@/lib/platform/http/fields';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addDays, startOfDay } from '@/lib/platform/time/clock-time';
import { changesAt } from '@/lib/platform/time/next-change';
import { toCardPage, type CardPage } from './cards';
import { listedFilter, searchStepFor } from './listed';
import { siteToday } from './outlook';
import { listNames } from './paths';
import { periodOf, type Period } from './periods';
import { allOf, briefPageFrom } from './queries';
import { eventSearch, type EventDocument } from './schema';

// The site's own lists show what starts on their days, and apart from that what began earlier and
// is still running.

type Events = Filter<EventDocument>;

const RUNNING_SHOWN = 4;

export const browseQuery = eventSearch.extend({
  list: blankAs(undefined, z.enum(listNames).optional()),
  /** Only what is still running. */
  running: blankAs(undefined, z.literal('1').optional()),
});
export type BrowseQuery = z.output<typeof browseQuery>;

export interface Listing extends CardPage {
  /** Comes with the first page only. */
  running?: CardPage;
}

/** A time is in the period if it is so in the site's zone. A date is the same in every zone. */
function within({ first, last }: Period, timeZone: string) {
  const [opens, closes] = [startOfDay(first, timeZone), startOfDay(addDays(last, 1), timeZone)];
  const either = (startDate: Events['startDate'], startsAt: Events['startsAt']): Events => ({
    $or: [
      { allDay: true, startDate },
      { allDay: false, startsAt },
    ],
  });
  const hasNotEnded = { endsAt: { $gt: new Date() } };
  const reachesIn = {
    $or: [
      { allDay: true, endDate: { $gte: first } },
      { allDay: false, endsAt: { $gt: opens } },
    ],
  };
  return {
    starting: [either({ $gte: first, $lte: last }, { $gte: opens, $lt: closes }), hasNotEnded],
    earlier: [either({ $lt: first }, { $lt: opens }), reachesIn, hasNotEnded],
  };
}

/** What tells the two parts of a list apart, and the dates between which to look for them. */
async function divide({ list, from, to }: BrowseQuery) {
  const { today, timeZone } = await siteToday();
  const period = periodOf(list, today);
  if (period) {
    // The dates are those of each event's own zone, which may be a day away from the site's.
    const dates = { from: addDays(period.first, -1), to: addDays(period.last, 1) };
    return { ...within(period, timeZone), dates, earlierDates: { ...dates, to: period.first } };
  }
  const first = from ?? today;
  const startsInTime = { startDate: { $gte: first } };
  const dayBefore = addDays(first, -1);
  return {
    // Without a first date, last night's party is listed until it ends.
    starting: [from ? startsInTime : { $or: [startsInTime, { span: 'day' as const }] }],
    earlier: [],
    dates: { from, to },
    earlierDates: { from, to: to && to < dayBefore ? to : dayBefore },
  };
}

/** Readers for the two parts of a list. */
export async function partsOf(query: BrowseQuery) {
  const { list } = query;
  const isByMode = list === 'online' || list === 'in-person';
  const filter = { ...(await listedFilter(query)), ...(isByMode && { modes: list }) };
  const { starting, earlier, dates, earlierDates } = await divide(query);
  const searchStepMs = await searchStepFor(filter);

  async function read(wanted: Events, range: typeof dates, limit: number, cursor?: string) {
    const page = await briefPageFrom(wanted, { ...range, searchStepMs, limit, cursor });
    for (const { endsAt } of page.items) changesAt(endsAt);
    return page;
  }
  return {
    starting: (limit: number, cursor?: string, only: Events = {}) =>
      read(allOf({ ...filter, ...only }, ...starting), dates, limit, cursor),
    running: (limit: number, cursor?: string) =>
      read(allOf(filter, ...earlier, { span: { $ne: 'day' } }), earlierDates, limit, cursor),
  };
}

export async function browse(query: BrowseQuery, locale: Locale): Promise<Listing> {
  const { limit, cursor } = query;
  const parts = await partsOf(query);
  if (query.running) return toCardPage(await parts.running(limit, cursor), locale);
  const [starting, running] = await Promise.all([
    parts.starting(limit, cursor),
    !cursor && parts.running(RUNNING_SHOWN),
  ]);
  return {
    ...toCardPage(starting, locale),
    ...(running && { running: toCardPage(running, locale) }),
  };
}
