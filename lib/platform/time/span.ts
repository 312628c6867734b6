import { daysBetween } from './clock-time';
import { isOvernight } from './limits';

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
  const days = daysBetween(startDate, endDate) + 1;
  const isOneNight = days === 2 && end !== null && isOvernight(start.slice(11), end.slice(11));
  if (days === 1 || isOneNight) return 'day';
  return days > WEEK ? 'long' : 'days';
}
