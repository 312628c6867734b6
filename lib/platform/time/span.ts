import { DAY } from './clock-time';

/** On one day, on up to a week of them, or on more, as an exhibition is. */
export type Span = 'day' | 'days' | 'long';

interface Times {
  start: string;
  end: string | null;
  startDate: string;
  /** Inclusive. */
  endDate: string;
}

const WEEK = 7;

/** A night that ends the next morning, in less than 24 hours, belongs to its first day. */
export function spanOf({ start, end, startDate, endDate }: Times): Span {
  const days = (Date.parse(endDate) - Date.parse(startDate)) / DAY + 1;
  const endTime = end?.slice(11);
  const isOvernight = days === 2 && endTime && endTime < start.slice(11) && endTime < '12:00';
  if (days === 1 || isOvernight) return 'day';
  return days > WEEK ? 'long' : 'days';
}
