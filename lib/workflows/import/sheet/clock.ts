import { HOUR, MINUTE } from '@/lib/platform/time/clock-time';

const clock = /^(\d\d?)(?:[:.h](\d\d)(?::\d\d(?:\.\d+)?)?)?[ :]?(?:([ap])\.? ?m?\.?|uhr|h)?$/;

/** Milliseconds since midnight for "18:30", "6:30 pm", "18.30 uhr" or "noon", in lower case. */
function parseClock(text: string): number | null {
  if (text === 'noon' || text === '12 noon') return 12 * HOUR;
  if (text === 'midnight') return 0;
  const match = clock.exec(text.replace(/^(\d\d)(\d\d)$/, '$1:$2'));
  if (!match) return null;
  const [hours, minutes, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (minutes > 59 || (half && hours > 12) || hours * 60 + minutes > 24 * 60) return null;
  return (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * HOUR + minutes * MINUTE;
}

/** One time, or a range such as "18:00-20:00" or "7-9pm". */
export function parseClockRange(text: string): { time: number; endTime?: number } | null {
  const [first = '', last, ...more] = text.split(/ ?(?:-|\bto\b|\bbis\b|\buntil\b) ?/);
  let time = parseClock(first);
  if (time === null || more.length > 0) return null;
  if (last === undefined) return { time };
  const endTime = parseClock(last);
  if (endTime === null) return null;
  // In "7-9pm" the start shares the afternoon. In "11-1pm" it cannot.
  const sharesAfternoon = /p\.? ?m?\.?$/.test(last) && /^[1-9][\d:.]*$/.test(first);
  if (sharesAfternoon && time + 12 * HOUR <= endTime) time += 12 * HOUR;
  return { time, endTime };
}

/** Milliseconds for "1:30", "90 min" or "1,5 std". A bare number counts only with a known `unit`. */
export function parseLength(written: string, unit: number | null): number | null {
  const text = written.slice(0, 40).toLowerCase().replace(',', '.');
  if (/^\d{1,5}(\.\d+)?$/.test(text)) return unit && Number(text) * unit;
  const [whole, hours = 0, minutes = 0] =
    /^(\d{1,3}):([0-5]\d)(?::00)?(?: ?h)?$/.exec(text) ??
    /^(?:(\d{1,3}(?:\.\d+)?) ?(?:h|hrs?|hours?|std|stunden?)\.? ?)?(?:(\d{1,5}) ?(?:m|mins?|minutes?|minuten)\.?)?$/.exec(
      text,
    ) ??
    [];
  return whole ? Number(hours) * HOUR + Number(minutes) * MINUTE : null;
}
