import { badEntry, type Note } from '@/lib/workflows/import/problems';
import { dateOf, type Wall } from '@/lib/workflows/import/times';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';
import { isTicked } from './flags';
import type { Cells } from './sheet';
import type { WrittenTimes } from './written-times';

/** No zone is more than 13 hours ahead of another in which people export calendars. */
const nearestMidnight = (wall: Wall) => Math.ceil((wall - 13 * HOUR) / DAY) * DAY;

/**
 * Outlook writes an all-day event from midnight to midnight. If it was entered in another zone,
 * both are shifted, and by an hour more or less if the clocks change in between.
 */
function isShifted(time: number, endTime: number): boolean {
  const isNearMidnight = (at: number) => at <= 2 * HOUR || at >= 22 * HOUR;
  const apart = Math.abs(endTime - time);
  const clocksChanged = apart === HOUR || apart === DAY - HOUR;
  return clocksChanged ? isNearMidnight(time) && isNearMidnight(endTime) : apart === 0 && time > 0;
}

/** The first and the last day of an all-day row. */
export function daysOf(written: WrittenTimes, cells: Cells, note: Note): [Wall, Wall | null] {
  const { firstDay, lastDay, time, endTime } = written;
  if (time === undefined && endTime && !isTicked(cells('allDay')))
    throw badEntry('end_kind_differs');
  if (lastDay === null || lastDay <= firstDay || endTime === undefined) return [firstDay, lastDay];

  if (time !== undefined && isShifted(time, endTime)) {
    const [first, end] = [nearestMidnight(firstDay + time), nearestMidnight(lastDay + endTime)];
    const last = Math.max(end - DAY, first);
    note('import_all_day_shifted', { first: dateOf(first), last: dateOf(last) });
    return [first, last];
  }
  return [firstDay, cells('endTime') !== '' && endTime === 0 ? lastDay - DAY : lastDay];
}
