import { wallOf, type Wall } from '@/lib/workflows/import/times';
import { isDate } from '@/lib/platform/time/clock-time';
import { monthOf } from './date-words';

export type DateOrder = 'dmy' | 'mdy';

export interface WrittenDate {
  year: number;
  /** These two are as if the day came first. */
  month: number;
  day: number;
  /** Set where it is all numbers with the year last, so that day and month could be either way. */
  separator?: string;
}

const fullYear = (year: string) =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900);

const name = '(?<name>[a-z]{3,10})';
const day = '(?<day>\\d\\d?)';
const year = "'?(?<year>\\d{4}|\\d\\d)";
const forms = [
  `(?<year>\\d{4})[-/.年] ?(?<month>\\d\\d?)[-/.月] ?${day}日?`,
  '(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)',
  `${day}(?<separator>[/.]) ?(?<month>\\d\\d?)\\k<separator> ?${year}`,
  // With dashes, a short year could as well be the first of the three.
  `${day}(?<separator>-)(?<month>\\d\\d?)-(?<year>\\d{4})`,
  `${day}[-./ ]*(?:of )?${name}[-.,/ ]*${year}`,
  `${name}[-./ ]*${day}[-.,/ ]+${year}`,
  `(?<year>\\d{4})[-/ ]${name}[-./ ]+${day}`,
].map((form) => new RegExp(`^${form}(?![\\d:])`));

/** The date with which a text in lower case begins, and what follows it. */
export function takeDate(text: string): { date: WrittenDate; rest: string } | null {
  for (const form of forms) {
    const match = form.exec(text);
    const parts = match?.groups;
    const month = parts?.name ? monthOf(parts.name) : Number(parts?.month);
    if (!match || !parts || !month) continue;
    const date = { year: fullYear(parts.year ?? ''), month, day: Number(parts.day) };
    return { date: { ...date, separator: parts.separator }, rest: text.slice(match[0].length) };
  }
  return null;
}

/** Null for a date that does not exist. */
export function wallOfDate(
  { year, month, day, separator }: WrittenDate,
  order: DateOrder,
): Wall | null {
  const parts = separator && order === 'mdy' ? [year, day, month] : [year, month, day];
  const date = parts.map((part) => String(part).padStart(2, '0')).join('-');
  return isDate(date) ? wallOf(date) : null;
}

/**
 * The order that all these dates agree on: one such as 25/03/2027 settles it. It stays open where
 * none does, or where they contradict each other. Null means that it makes no difference.
 */
export function settleOrder(dates: WrittenDate[]): DateOrder | 'open' | null {
  const doubtful = dates.filter(({ separator, day, month }) => separator && day !== month);
  if (doubtful.length === 0) return null;
  const onlyAs = (order: DateOrder, other: DateOrder) =>
    doubtful.some((date) => wallOfDate(date, order) !== null && wallOfDate(date, other) === null);
  const [dayFirst, monthFirst] = [onlyAs('dmy', 'mdy'), onlyAs('mdy', 'dmy')];
  if (dayFirst !== monthFirst) return dayFirst ? 'dmy' : 'mdy';
  if (dayFirst) return 'open';
  // No country writes the month first with dots.
  const isSettled = (date: WrittenDate) =>
    date.separator === '.' || wallOfDate(date, 'dmy') === null;
  return doubtful.every(isSettled) ? 'dmy' : 'open';
}
