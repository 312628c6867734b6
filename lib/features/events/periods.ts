import { addDays } from '@/lib/platform/time/clock-time';
import type { ListName } from './paths';

/** Both dates are inclusive. */
export interface Period {
  first: string;
  last: string;
}

/** What is left of the days that a list is about, or null if it is not about days. */
export function periodOf(list: ListName | undefined, today: string): Period | null {
  const sunday = addDays(today, (7 - new Date(today).getUTCDay()) % 7);
  const saturday = addDays(sunday, -1);
  if (list === 'today') return { first: today, last: today };
  if (list === 'this-week') return { first: today, last: sunday };
  if (list === 'this-weekend') return { first: today > saturday ? today : saturday, last: sunday };
  return null;
}
