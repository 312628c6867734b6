import { badEntry, excerpt } from '@/lib/workflows/import/problems';
import { wallOf, type Wall } from '@/lib/workflows/import/times';
import { parseOffset } from '@/lib/workflows/import/zones/names';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';

export interface WrittenTime {
  wall: Wall;
  isDate: boolean;
  /** 0 for UTC, and null where the value itself names no zone. */
  offset: number | null;
}

/** 20270314 or 20270314T183000Z, and the forms with dashes or an offset that are not allowed but occur. */
export function parseTime(value: string): WrittenTime {
  const [, year, month, day, hour, minute = '00', second = '00', suffix] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?|T)?(Z|[+-][\d:]{2,5})?$/i.exec(
      value.trim(),
    ) ?? [];
  const date = `${year}-${month}-${day}`;
  const wall = wallOf(`${date}T${hour ?? '00'}:${minute}:${second === '60' ? '59' : second}`);
  const offset = !suffix || !hour ? null : /z/i.test(suffix) ? 0 : (parseOffset(suffix) ?? NaN);
  if (Number.isNaN(wall + (offset ?? 0)) || !new Date(wallOf(date)).toISOString().startsWith(date))
    throw badEntry('import_bad_date', { value: excerpt(value) });
  return { wall, isDate: !hour, offset };
}

/** Days follow the clock across a change of offset, and the rest is elapsed time. */
export interface Length {
  days: number;
  elapsed: number;
}

export function parseDuration(value: string): Length {
  const match =
    /^\+?P(?=.*\d)(?:(\d{1,3})W)?(?:(\d{1,4})D)?T?(?:(\d{1,5})H)?(?:(?<=T.*)(\d{1,7})M)?(?:(\d{1,9})S)?$/i.exec(
      value.trim(),
    );
  if (!match) throw badEntry('import_bad_duration', { value: excerpt(value) });
  const part = (position: number) => Number(match[position] ?? 0);
  return {
    days: part(1) * 7 + part(2),
    elapsed: part(3) * HOUR + part(4) * MINUTE + part(5) * 1000,
  };
}

export const midnightOf = (wall: Wall): Wall => Math.floor(wall / DAY) * DAY;
