import { clockTimeOf, type Wall } from '@/lib/workflows/import/times';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';

/** What a cell's format makes of its number. */
export type NumberKind = 'number' | 'date' | 'time' | 'dateAndTime';

/** Excel counts days from here, having taken 1900 for a leap year. Old Macs start in 1904. */
export function serialToWall(serial: number, from1904 = false): Wall {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return epoch + Math.round((serial * DAY) / MINUTE) * MINUTE;
}

/** `code` is absent for the formats that are built in. */
export function kindOfFormat(id: number, code?: string): NumberKind {
  if (code === undefined) {
    const within = (low: number, high: number) => id >= low && id <= high;
    if (id === 22) return 'dateAndTime';
    if (within(18, 21) || within(45, 47) || within(32, 33)) return 'time';
    return within(14, 17) || within(27, 36) || within(50, 58) ? 'date' : 'number';
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const [hasDate, hasTime] = [/[dy]|mmm/i.test(letters), /[hs]/i.test(letters)];
  if (hasDate) return hasTime ? 'dateAndTime' : 'date';
  return hasTime ? 'time' : 'number';
}

/** A number as text that leaves no doubt, however the workbook would display it. */
export function numberAsText(value: string, kind: NumberKind, from1904: boolean): string {
  const serial = Number(value);
  if (value === '' || !Number.isFinite(serial)) return value;
  if (kind === 'number' || serial < 0 || serial > 2_000_000) return String(serial);
  if (serial < 1 || (kind === 'time' && serial < 1000)) {
    const minutes = Math.round((serial * DAY) / MINUTE);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }
  const clockTime = clockTimeOf(serialToWall(serial, from1904));
  return kind === 'date' ? clockTime.replace('T00:00', '') : clockTime;
}
