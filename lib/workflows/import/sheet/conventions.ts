import type { Values } from '@/lib/platform/i18n/format';
import { giveWay } from '@/lib/workflows/import/pace';
import { excerpt } from '@/lib/workflows/import/problems';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { settleOrder, type WrittenDate } from './dates';
import { parseMoment } from './moments';
import type { Cells, Conventions } from './row-times';

function durationUnitOf({ columns, roles }: Table): number | null {
  const header = columns[roles.duration ?? -1]?.name ?? '';
  if (/min/i.test(header)) return MINUTE;
  return /hour|stunde|std|\(h\)/i.test(header) ? HOUR : null;
}

/** What only the whole file can tell about its dates. Where it does not, a question is raised. */
export async function settleConventions(
  rows: { number: number; cells: Cells }[],
  table: Table,
  reading: Reading,
): Promise<Conventions> {
  const dates: WrittenDate[] = [];
  let example: Values | undefined;
  let hasOnlyMidnights = true;
  for (const { number, cells } of rows) {
    await giveWay();
    for (const role of ['start', 'end', 'startTime', 'endTime'] as const) {
      const cell = cells(role);
      const { date, endDate, time, endTime } = (cell && parseMoment(cell)) || {};
      dates.push(...[date, endDate].filter((found) => found !== undefined));
      if (date?.separator && date.day !== date.month)
        example ??= { row: String(number), value: excerpt(cell) };
      if (time || endTime) hasOnlyMidnights = false;
    }
  }

  const settled = settleOrder(dates);
  table.dateOrder = settled && (reading.options.dateOrder ?? settled);
  if (table.dateOrder === 'open') {
    const isMixed = dates.some(({ separator, month }) => separator && month > 12);
    const code = isMixed ? 'import_date_orders_mixed' : 'import_date_order_open';
    reading.question = { code, values: example };
  }
  const order = table.dateOrder === 'mdy' ? 'mdy' : 'dmy';
  return { order, hasOnlyMidnights, durationUnit: durationUnitOf(table) };
}
