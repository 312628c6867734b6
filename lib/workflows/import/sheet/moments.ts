import { clockTimeOf } from '@/lib/workflows/import/times';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import { parseClockRange, type Clock } from './clock';
import { shortWeekday } from './date-words';
import { takeDate, type WrittenDate } from './dates';
import { serialToWall } from './excel-numbers';
import { reworded, withoutOpenEnd } from './wording';

/** Whatever one cell says about when: any of these, or several. */
export interface Moment {
  date?: WrittenDate;
  time?: Clock;
  endDate?: WrittenDate;
  endTime?: Clock;
  /** An offset, or a name such as "cet". */
  zone?: string;
  /** Set where the end could as well be an offset, as in "19:00-05:00". */
  orOffset?: string;
}

/** "14.-16.03.2027", "14-16 march 2027" and "march 14-16, 2027", with both dates written out. */
function withWholeDates(text: string): string {
  return text
    .replace(/^(\d\d?)\. ?(?:-|to) ?(\d\d?)(\.\d\d?\.\d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?\.\d\d?\.) ?(?:-|to) ?(\d\d?\.\d\d?\.)(\d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?)\.? ?(?:-|to) ?(\d\d?)(\.? [a-z]{3,}\.?,? \d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?\.? [a-z]{3,}\.?) ?(?:-|to) ?(\d\d?\.? [a-z]{3,}\.?)( \d{4})/, '$1$3 - $2$3')
    .replace(
      /^([a-z]{3,}\.? )(\d\d?) ?(?:-|to) ?([a-z]{3,}\.? )?(\d\d?)(,? \d{4})/,
      (_, month, first, other, last, year) =>
        [month + first + year, (other ?? month) + last + year].join(' - '),
    );
}

/** A date or a time that has lost its format in a spreadsheet: 46460, 46460.75 or 0.75. */
function fromSerial(text: string): string {
  const serial = Number(text.replace(',', '.'));
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text))
    return clockTimeOf(serialToWall(serial)).replace('T00:00', '').toLowerCase();
  if (/^0[.,](\d|[6-9]\d|\d{3,})$/.test(text))
    return clockTimeOf(Math.round((serial * DAY) / MINUTE) * MINUTE).slice(11);
  return text;
}

/** No end of a range is written like these: "15:00:00-07:00", "15:00-0700" and "15:00 -07:00". */
const sureOffset =
  /^(?:.*:\d\d:\d\d(?:\.\d+)?(?: ?[ap]m)? ?-(?:0\d|1[0-2])(?::?[03]0)?|.*:\d\d(?: ?[ap]m)?(?: ?-(?:0\d|1[0-2])[03]0| -0\d:[03]0))$/;
/** Only the whole file can tell whether this is a night, or a time in the Americas. */
const possibleOffset = /^\d\d?:\d\d(-(?:0[3-9]|10):00|-0[23]:30)$/;

function parseTimes(written: string, followsDate: boolean): Moment | null {
  const text = withoutOpenEnd(
    written.replace(/^[,.]? ?(t(?=\d)|((at|um|ab|from|von|@|-|·|\|) ?){0,2})/, ''),
  );
  if (text === '' || /^all[ -]?day$/.test(text)) return {};

  // After a date, a minus begins an offset wherever a program has written the time.
  const isStamp = (followsDate && /^(t\d|.*:\d\d:\d\d)/.test(written)) || sureOffset.test(text);
  const zoneSuffix = isStamp
    ? /^(.*?[\dm]) ?(z|(?:utc|gmt)? ?[+-]\d\d(?::?\d\d)?|[a-z]{3,4})$/
    : /^(.*?) ?(z|\+\d\d(?::?\d\d)?|\(?(?:utc|gmt) ?[+-][\d:]+\)?|(?<= )\(?[a-z][a-z/_]+\)?)$/;
  const plain = isStamp && /[+-]/.test(text) && !/ - /.test(text) ? null : parseClockRange(text);
  if (plain) return { ...plain, orOffset: possibleOffset.exec(text)?.[1] };
  const [, times = '', zone = ''] = zoneSuffix.exec(text) ?? [];
  const range = parseClockRange(times.replace(/^(\d\d)(\d\d)\d\d$/, '$1:$2'));
  if (range) return { ...range, zone: zone.replace(/[()]/g, '') };
  return parseClockRange(text.replace(/^(\d\d)(\d\d)\d\d$/, '$1:$2'));
}

function parseReworded(written: string): Moment | null {
  const text = withWholeDates(fromSerial(written));
  const first = takeDate(text);
  if (!first) return parseTimes(text, false);

  for (const joint of first.rest.matchAll(/ ?(?:-|\bto\b) ?/g)) {
    const last = takeDate(first.rest.slice(joint.index + joint[0].length));
    if (!last) continue;
    const [from, to] = [
      parseTimes(first.rest.slice(0, joint.index), true),
      parseTimes(last.rest, true),
    ];
    return (
      from &&
      to && {
        ...from,
        date: first.date,
        endDate: last.date,
        endTime: to.time,
        zone: from.zone ?? to.zone,
      }
    );
  }
  const times = parseTimes(first.rest, true);
  return times && { ...times, date: first.date };
}

/** Null if the cell is not understood to its last character. */
export function parseMoment(cell: string): Moment | null {
  if (cell.length > 100) return null;
  const text = reworded(cell);
  return parseReworded(text) ?? parseReworded(text.replace(shortWeekday, ''));
}
