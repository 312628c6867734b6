import type { ColumnRole } from '@/lib/workflows/import/limits';
import { giveWay } from '@/lib/workflows/import/pace';
import { announcesCancellation, statusCalled } from '@/lib/workflows/import/statuses';
import { parseLength } from './clock';
import { tickIn } from './flags';
import { parseMoment } from './moments';
import { isBlank, type Row } from './sheet';

const SAMPLE_SIZE = 30;

/** The first different values of each column. */
export async function sampleColumns(rows: Row[], most: number): Promise<string[][]> {
  const samples: Set<string>[] = [];
  for (const row of rows) {
    await giveWay();
    row.cells.slice(0, most).forEach((cell, column) => {
      if (isBlank(cell)) return;
      const sample = (samples[column] ??= new Set());
      if (sample.size < SAMPLE_SIZE) sample.add(cell.slice(0, 101));
    });
  }
  return Array.from(samples, (sample) => [...(sample ?? [])]);
}

const isDate = (cell: string) => (parseMoment(cell)?.date?.year ?? 0) > 1904;
/** Midnight is how programs write a plain date. */
export const hasHour = (cell: string) => Boolean(parseMoment(cell)?.time?.at);
const hasTime = (cell: string) => parseMoment(cell)?.time !== undefined;
const isTime = (cell: string) => hasTime(cell) && !isDate(cell);
const isTick = (cell: string) => tickIn(cell) !== null;
const isWord = (cell: string) => /\p{L}/u.test(cell);

const mostly = (values: string[], test: (cell: string) => boolean) =>
  values.filter(test).length > values.length / 2;

/** What a column holds, judged by its values alone. A bare number could be anything. */
export function kindOf(values: string[]): 'dates' | 'times' | 'statuses' | null {
  if (mostly(values, (cell) => isDate(cell) && !/^\d+([.,]\d+)?$/.test(cell))) return 'dates';
  if (
    mostly(values, (cell) => isTime(cell) && /:|\d\s?[ap]\.?m\b|\d[hu]\d|uhr|uur|noon/i.test(cell))
  )
    return 'times';
  const areStatuses = values.every((cell) => isWord(cell) && statusCalled(cell));
  return areStatuses && values.some(announcesCancellation) ? 'statuses' : null;
}

const expected: Partial<Record<ColumnRole, (values: string[]) => boolean>> = {
  start: (values) => values.some(isDate),
  startTime: (values) => values.some(hasTime),
  end: (values) => values.some(isDate),
  endTime: (values) => values.some(hasTime),
  duration: (values) => values.some((cell) => parseLength(cell, 1) !== null),
  location: (values) => !values.every(isTick),
  url: (values) => mostly(values, (cell) => /^\S+\.\S+$/.test(cell)),
  capacity: (values) => mostly(values, (cell) => /^[\d., ]+$/.test(cell)),
  status: (values) => mostly(values, (cell) => isWord(cell) && statusCalled(cell) !== null),
  private: (values) => values.every(isTick),
  // Numbers other than 0 and 1 count the people who have cancelled.
  cancelled: (values) =>
    values.length > 0 && !values.some((cell) => /^([2-9]|\d{2,4})$/.test(cell)),
  published: (values) => mostly(values, isTick),
  draft: (values) => mostly(values, isTick),
};

/** Whether these values allow a role. A sure name is overruled only where times stand for dates. */
export function valuesFit(role: ColumnRole, values: string[], isInDoubt: boolean): boolean {
  if (isInDoubt) return expected[role]?.(values) ?? true;
  return (role !== 'start' && role !== 'end') || values.some(isDate) || kindOf(values) !== 'times';
}
