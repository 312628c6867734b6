import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';

export interface Clock {
  /** Milliseconds since midnight. */
  at: number;
  /** "7 pm" and "noon" are stated. "7:00" is open to being either half. "07:00" and "19:00" are plain. */
  kind: 'stated' | 'open' | 'plain';
}

const clock =
  /^(\d\d?)(?:(?:[:.]| ?[hu] ?)(\d\d)(?::\d\d(?:\.\d+)?)?)?[ :]?(?:([ap])\.? ?m?\.?|uhr|uur|horas?|heures?|h(?:r?s)?\.?|u)?$/;

/** "18:30", "6:30 pm", "18.30 uhr", "19h30" or "noon", in lower case. */
function parseClock(text: string): Clock | null {
  if (text === 'noon' || text === 'midnight')
    return { at: text === 'noon' ? 12 * HOUR : 0, kind: 'stated' };
  const match = clock.exec(text.replace(/^(\d\d|\d(?=\d\d ?[ap]))(\d\d)(?!\d)/, '$1:$2'));
  if (!match) return null;
  const [hours, minutes, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (minutes > 59 || (half && hours > 12) || hours * 60 + minutes > 24 * 60) return null;
  const at = (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * HOUR + minutes * MINUTE;
  const isOpen = hours <= 12 && /^[1-9][\d:.]*$/.test(text);
  return { at, kind: half ? 'stated' : isOpen ? 'open' : 'plain' };
}

/**
 * A start and an end of which only one says am or pm. The other is put in the half of the day that
 * makes the event shortest: "7-9pm" starts in the evening, "11-1pm" before noon, "9-1am" at night.
 */
export function asPair(start: Clock, end: Clock): [Clock, Clock] {
  const gap = (((end.at - start.at) % (12 * HOUR)) + 12 * HOUR) % (12 * HOUR);
  if (gap === 0) return [start, end];
  if (start.kind === 'open' && end.kind === 'stated')
    return [{ at: (end.at - gap + DAY) % DAY, kind: 'stated' }, end];
  if (start.kind === 'stated' && end.kind === 'open')
    return [start, { at: (start.at + gap) % DAY, kind: 'stated' }];
  return [start, end];
}

/** One time, or a range such as "18:00-20:00" or "7-9pm". */
export function parseClockRange(text: string): { time: Clock; endTime?: Clock } | null {
  const [first = '', last, ...more] = text.split(/ ?(?:-|\bto\b) ?/);
  const time = parseClock(first);
  if (!time || more.length > 0) return null;
  if (last === undefined) return { time };
  const endTime = parseClock(last);
  return endTime && { time, endTime };
}

/** Milliseconds for "1:30", "90 min" or "1,5 std". A bare number counts only with a known `unit`. */
export function parseLength(written: string, unit: number | null): number | null {
  const text = written.slice(0, 40).toLowerCase().replace(',', '.');
  if (/^\d{1,5}(\.\d+)?$/.test(text)) return unit && Number(text) * unit;
  const [whole, hours = 0, minutes = 0] =
    /^(\d{1,3})[:hu]([0-5]\d)(?::00)?(?: ?h)?$/.exec(text) ??
    /^(?:(\d{1,3}(?:\.\d+)?) ?(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur)\.? ?)?(?:(\d{1,5}) ?(?:m|mins?|minut(?:en|es?|os?|i))\.?)?$/.exec(
      text,
    ) ??
    [];
  return whole ? Number(hours) * HOUR + Number(minutes) * MINUTE : null;
}
