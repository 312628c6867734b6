import type { Values } from '@/lib/platform/i18n/format';
import { giveWay } from '@/lib/workflows/import/pace';
import { excerpt } from '@/lib/workflows/import/problems';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { settleOrder, type DateOrder, type WrittenDate } from './dates';
import { headerZones } from './header-zones';
import { parseMoment, type Moment } from './moments';
import { cellsOf, type Row } from './sheet';

export interface Conventions {
  order: DateOrder;
  /** Every time in the date columns is midnight, which is how programs write a plain date. */
  hasOnlyMidnights: boolean;
  /** "19:00-05:00" is a time with its offset from UTC, and not a long night. */
  minusIsOffset: boolean;
  /** Of a bare number in the duration column, if its header says. */
  durationUnit: number | null;
  /** The zones that the headers name. */
  zones: { start?: string; end?: string };
  /** Whether there is a column that says which rows are published. A blank in it means no. */
  marksPublished: boolean;
}

function durationUnitOf(header = ''): number | null {
  if (/min/i.test(header)) return MINUTE;
  return /hour|stunde|std|heure|hora|\b(ore|uur|uren)\b|\(h\)/i.test(header) ? HOUR : null;
}

/** Whether the cell makes sense only with an offset: as a range, it is an end or lasts too long. */
function needsOffset({ time, endTime, zone, orOffset }: Moment, isEnd: boolean): boolean {
  if (!orOffset || !time || !endTime) return /^[+-]/.test(zone ?? '');
  // "09:00-05:00" may well be nine to five.
  return isEnd || (time.at >= 13 * HOUR && time.at - endTime.at < 12 * HOUR);
}

/** What only the whole file can tell about its dates. Where it does not, a question is raised. */
export async function settleConventions(
  rows: Row[],
  headers: string[],
  table: Table,
  reading: Reading,
): Promise<Conventions> {
  const { roles } = table;
  const dates: WrittenDate[] = [];
  let example: Values | undefined;
  let hasOnlyMidnights = true;
  const offsets = { needed: false, possible: true, example: '' };

  for (const row of rows) {
    await giveWay();
    const cells = cellsOf(row, roles);
    for (const role of ['start', 'end', 'startTime', 'endTime'] as const) {
      const cell = cells(role);
      const moment = (cell && parseMoment(cell)) || {};
      const { date, endDate, time, endTime, zone, orOffset } = moment;
      for (const found of [date, endDate]) if (found?.separator) dates.push(found);
      if (date?.separator && date.day !== date.month)
        example ??= { row: String(row.number), value: excerpt(cell) };
      if (time?.at || endTime?.at) hasOnlyMidnights = false;
      if (time?.at && !zone && !orOffset) offsets.possible = false;
      if (orOffset) offsets.example ||= excerpt(cell);
      offsets.needed ||= needsOffset(moment, role.startsWith('end'));
    }
  }

  const settled = settleOrder(dates);
  table.dateOrder = settled && (reading.options.dateOrder ?? settled);
  if (table.dateOrder === 'open') {
    const isMixed = dates.some(({ month }) => month > 12);
    const code = isMixed ? 'import_date_orders_mixed' : 'import_date_order_open';
    reading.question = { code, values: example };
  }
  const minusIsOffset = offsets.needed && offsets.possible;
  if (offsets.example && (minusIsOffset || offsets.needed))
    reading.noteOnce(minusIsOffset ? 'import_read_as_offset' : 'import_read_as_range', {
      value: offsets.example,
    });

  return {
    order: table.dateOrder === 'mdy' ? 'mdy' : 'dmy',
    hasOnlyMidnights,
    minusIsOffset,
    durationUnit: durationUnitOf(headers[roles.duration ?? -1]),
    zones: headerZones(headers, roles, reading),
    marksPublished: roles.published !== undefined,
  };
}
