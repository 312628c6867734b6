import type { ColumnRole } from '@/lib/workflows/import/limits';
import { badEntry, excerpt } from '@/lib/workflows/import/problems';
import type { Wall } from '@/lib/workflows/import/times';
import { asPair } from './clock';
import type { Conventions } from './conventions';
import { wallOfDate, type DateOrder, type WrittenDate } from './dates';
import { parseMoment, type Moment } from './moments';
import type { Cells } from './sheet';
import { isOpenEnd } from './wording';

function dayOf(date: WrittenDate | undefined, cell: string, order: DateOrder): Wall {
  const wall = date ? wallOfDate(date, order) : null;
  if (wall === null) throw badEntry('import_bad_date', { value: excerpt(cell) });
  return wall;
}

function momentIn(role: ColumnRole, cells: Cells, conventions: Conventions): Moment {
  const cell = cells(role);
  const isDateColumn = role === 'start' || role === 'end';
  if (!cell || (role.startsWith('end') && isOpenEnd(cell))) return {};
  const moment = parseMoment(cell);
  if (!moment)
    throw badEntry(isDateColumn ? 'import_bad_date' : 'import_bad_time', { value: excerpt(cell) });
  if (isDateColumn && conventions.hasOnlyMidnights && moment.date)
    return { date: moment.date, endDate: moment.endDate };
  return moment.orOffset && conventions.minusIsOffset
    ? { ...moment, endTime: undefined, zone: moment.orOffset }
    : moment;
}

/** Excel gives a bare time a date in 1899 or 1900. */
const real = (date?: WrittenDate) => (date && date.year > 1904 ? date : undefined);

/** The time column speaks for the time, as a date column often carries a meaningless midnight. */
export function writtenTimes(cells: Cells, conventions: Conventions) {
  if (!cells('start')) throw badEntry('import_no_start');
  const { order, zones } = conventions;
  const at = (role: ColumnRole) => momentIn(role, cells, conventions);
  const [start, end, from, to] = [at('start'), at('end'), at('startTime'), at('endTime')];

  const firstDay = dayOf(real(from.date) ?? start.date, cells('start'), order);
  const lastDate = end.date ?? real(to.date) ?? start.endDate;
  const lastDay = lastDate ? dayOf(lastDate, cells('end') || cells('start'), order) : null;
  const first = from.time ?? start.time;
  const last = to.time ?? end.time ?? from.endTime ?? start.endTime;
  const isOneDay = lastDay === null || lastDay === firstDay;
  const [time, endTime] = first && last && isOneDay ? asPair(first, last) : [first, last];
  const ownZone = from.zone ?? start.zone;

  return {
    firstDay,
    lastDay,
    time: time?.at,
    endTime: endTime?.at,
    /** Whether an end that reads as earlier than the start can only mean the next day. */
    isEndSure: time?.kind === 'stated' && endTime?.kind === 'stated',
    zone: ownZone ?? zones.start,
    endZone: to.zone ?? end.zone ?? zones.end,
  };
}
export type WrittenTimes = ReturnType<typeof writtenTimes>;
