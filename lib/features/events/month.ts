import type { Locale } from '@/lib/platform/i18n/locales';
import { addDays } from '@/lib/platform/time/clock-time';
import { formatDate } from '@/lib/platform/time/format';
import { listEvents } from './queries';
import type { EventSearch } from './schema';

type Scope = Pick<EventSearch, 'topic' | 'organiser'>;

const EVENTS_A_DAY = 4;
const FIRST_YEAR = 1970;
const LAST_YEAR = 2100;
const A_MONDAY = '2024-01-01';

/** The first day of the month that /calendar or /calendar/2027/3 names, or null. */
export function monthOfPath(segments: string[] = []): string | null {
  if (segments.length === 0) return `${new Date().toISOString().slice(0, 7)}-01`;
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

/** One query a day, so that a crowded day cannot push the rest of the month off the page. */
async function loadDay(date: string, locale: Locale, scope: Scope) {
  const { items, nextCursor } = await listEvents({
    ...scope,
    from: date,
    to: date,
    limit: EVENTS_A_DAY,
  });
  return {
    date,
    label: `${formatDate(date, locale, 'weekday')}, ${formatDate(date, locale, 'short')}`,
    events: items.map(({ slug, title, start, startDate }) => ({
      slug,
      title,
      time: startDate === date ? start.slice(11) : '',
    })),
    hasMore: nextCursor !== null,
  };
}

export async function loadMonth(firstDay: string, locale: Locale, scope: Scope = {}) {
  const dates = Array.from({ length: 31 }, (_, n) => addDays(firstDay, n)).filter((date) =>
    date.startsWith(firstDay.slice(0, 7)),
  );
  return {
    title: formatDate(firstDay, locale, 'monthAndYear'),
    previous: linkTo(addDays(firstDay, -1), locale),
    next: linkTo(addDays(firstDay, 31), locale),
    weekdays: Array.from({ length: 7 }, (_, n) =>
      formatDate(addDays(A_MONDAY, n), locale, 'shortWeekday'),
    ),
    /** 1 for Monday. */
    firstWeekday: new Date(firstDay).getUTCDay() || 7,
    days: await Promise.all(dates.map((date) => loadDay(date, locale, scope))),
  };
}
export type Month = Awaited<ReturnType<typeof loadMonth>>;
