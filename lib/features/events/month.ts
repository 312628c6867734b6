import type { Filter } from 'mongodb';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addDays } from '@/lib/platform/time/clock-time';
import { formatDate } from '@/lib/platform/time/format';
import { BRIEF, type BriefEvent } from './brief';
import { toCardPage } from './cards';
import { earliestOn, latestOn, orderAt } from './lookup';
import { siteToday } from './outlook';
import { listedFilter } from './listed';
import { briefPageFrom } from './queries';
import { events, type EventDocument, type EventSearch } from './schema';

type Scope = Pick<EventSearch, 'topic' | 'organiser'>;
type Events = Filter<EventDocument>;

const EVENTS_A_DAY = 4;
const LONG_EVENTS = 12;
const WEEK_DAYS = 7;
const FIRST_YEAR = 1970;
const LAST_YEAR = 2100;
const A_MONDAY = '2024-01-01';

export const thisMonth = async () => `${(await siteToday()).today.slice(0, 7)}-01`;

/** The first day of the month that /calendar/2027/3 names, or null. */
export function monthOfPath(segments: string[]): string | null {
  const [, year, month] = /^(\d{4})\/(0?[1-9]|1[0-2])$/.exec(segments.join('/')) ?? [];
  if (!month || Number(year) < FIRST_YEAR || Number(year) > LAST_YEAR) return null;
  return `${year}-${month.padStart(2, '0')}-01`;
}

function linkTo(date: string, locale: Locale) {
  const segments = [date.slice(0, 4), String(Number(date.slice(5, 7)))];
  if (!monthOfPath(segments)) return null;
  return {
    month: segments.join('-'),
    path: `/calendar/${segments.join('/')}`,
    label: formatDate(date, locale, 'monthAndYear'),
  };
}

/** The first `limit` of the events that start between two dates, in whichever zone. */
function startingBetween(first: string, last: string, filter: Events, limit: number) {
  const order = { $gt: orderAt(earliestOn(first)), $lt: orderAt(latestOn(last)) };
  const startDate = { $gte: first, $lte: last };
  return events
    .find({ ...filter, order, startDate }, { sort: { order: 1 }, limit, projection: BRIEF })
    .toArray();
}

/**
 * What starts on the day comes first, then what continues, then long events that open. Each day is
 * read by itself, so that a crowded one cannot push the rest of the month off the page.
 */
async function readDay(date: string, filter: Events): Promise<BriefEvent[]> {
  const wanted = EVENTS_A_DAY + 1;
  const onDay = { ...filter, endDate: { $gte: date } };
  const starting = await startingBetween(date, date, { ...onDay, span: { $ne: 'long' } }, wanted);
  if (starting.length === wanted) return starting;

  const others: Events = {
    ...onDay,
    span: { $in: ['days', 'long'] },
    $or: [
      { span: 'days', startDate: { $lt: date } },
      { span: 'long', startDate: date },
    ],
  };
  const weekBegins = addDays(date, 1 - WEEK_DAYS);
  return [
    ...starting,
    ...(await startingBetween(weekBegins, date, others, wanted - starting.length)),
  ];
}

async function loadDay(date: string, locale: Locale, filter: Events) {
  const items = await readDay(date, filter);
  return {
    date,
    label: formatDate(date, locale, 'weekdayAndDay'),
    events: items.slice(0, EVENTS_A_DAY).map(({ slug, title, start, startDate }) => ({
      slug,
      title,
      time: startDate === date ? start.slice(11) : '',
    })),
    hasMore: items.length > EVENTS_A_DAY,
  };
}

export async function loadMonth(firstDay: string, locale: Locale, scope: Scope = {}) {
  const dates = Array.from({ length: 31 }, (_, n) => addDays(firstDay, n)).filter((date) =>
    date.startsWith(firstDay.slice(0, 7)),
  );
  const filter = await listedFilter(scope);
  const range = { from: firstDay, to: dates.at(-1) ?? firstDay };
  const [long, days] = await Promise.all([
    briefPageFrom({ ...filter, span: 'long' }, { ...range, limit: LONG_EVENTS }),
    Promise.all(dates.map((date) => loadDay(date, locale, filter))),
  ]);
  const title = formatDate(firstDay, locale, 'monthAndYear');
  return {
    title,
    /** Some languages give a month its capital only at the start of a line. */
    heading: title.charAt(0).toUpperCase() + title.slice(1),
    previous: linkTo(addDays(firstDay, -1), locale),
    next: linkTo(addDays(firstDay, 31), locale),
    weekdays: Array.from({ length: 7 }, (_, n) =>
      formatDate(addDays(A_MONDAY, n), locale, 'shortWeekday'),
    ),
    /** 1 for Monday. */
    firstWeekday: new Date(firstDay).getUTCDay() || 7,
    days,
    /** Events of more than a week. The grid has them on their first day only. */
    long: toCardPage(long, locale),
    range,
  };
}
export type Month = Awaited<ReturnType<typeof loadMonth>>;
