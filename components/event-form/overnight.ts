import { isOvernight } from '@/lib/platform/time/limits';

interface Times {
  startDate: string;
  startTime: string;
  endTime: string;
}

/**
 * The date on which an event ends if none is typed: the next, for a morning time before the start.
 * Any other time before the start is more likely a slip, which the server names.
 */
export function impliedEndDate({ startDate, startTime, endTime }: Times): string {
  const day = new Date(startDate);
  if (!isOvernight(startTime, endTime) || Number.isNaN(day.getTime())) return startDate;
  day.setUTCDate(day.getUTCDate() + 1);
  return day.toISOString().slice(0, 10);
}
