import { clockTimeOf } from '@/lib/workflows/import/times';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import { parseClockRange } from './clock';
import { takeDate, type WrittenDate } from './dates';
import { serialToWall } from './excel-numbers';

/** Whatever one cell says about when: any of these, or several. */
export interface Moment {
  date?: WrittenDate;
  time?: number;
  endDate?: WrittenDate;
  endTime?: number;
  /** An offset, or a name such as "cet". */
  zone?: string;
}

const weekday =
  /(?<![a-zä])((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|(mon|diens|donners|frei|sams|sonn)tag|mittwoch|sonnabend|mo|di|mi|do|fr|sa|so)\b\.?,? ?(den |the )?/g;

function tidy(cell: string): string {
  return cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u200b-\u200f]/g, '')
    .replace(/\s+/g, ' ')
    .replace(weekday, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b|\(\)/g, '')
    .trim();
}

/** "14.-16.03.2027", "14-16 march 2027" and "march 14-16, 2027", with both dates written out. */
function withWholeDates(text: string): string {
  return text
    .replace(/^(\d\d?)\. ?(?:-|bis) ?(\d\d?)(\.\d\d?\.\d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?\.\d\d?\.) ?(?:-|bis) ?(\d\d?\.\d\d?\.)(\d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?)\.? ?(?:-|bis|to) ?(\d\d?)(\.? [a-zä]{3,}\.?,? \d{4})/, '$1$3 - $2$3')
    .replace(/^(\d\d?\.? [a-zä]{3,}\.?) ?- ?(\d\d?\.? [a-zä]{3,}\.?)( \d{4})/, '$1$3 - $2$3')
    .replace(
      /^([a-z]{3,}\.? )(\d\d?) ?- ?([a-z]{3,}\.? )?(\d\d?)(,? \d{4})/,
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

function parseTimes(written: string, followsDate: boolean): Moment | null {
  const text = written.replace(/^[,.]? ?(t(?=\d)|(at|um|ab|from|von|@|-|·|\|) ?)?/, '');
  if (text === '' || /^(all[ -]?day|ganzt(ä|ae)gig|ganztags)$/.test(text)) return {};

  // "18:00-05:00" could be a night or an offset. It is an offset where a program wrote it.
  const isStamp = followsDate && /^(t|.*:\d\d:\d\d)/.test(written);
  const zoneSuffix = isStamp
    ? /^(.*?\d) ?(z|(?:utc|gmt)? ?[+-]\d\d(?::?\d\d)?|[a-z]{3,4})$/
    : /^(.*?) ?(z|\+\d\d:?\d\d|(?:utc|gmt)[+-][\d:]+|(?<= )\(?[a-z][a-z/_]+\)?)$/;
  const plain = isStamp && /[+-]/.test(text) && !/ - /.test(text) ? null : parseClockRange(text);
  if (plain) return plain;
  const [, times = '', zone = ''] = zoneSuffix.exec(text) ?? [];
  const range = parseClockRange(times.replace(/^(\d\d)(\d\d)\d\d$/, '$1:$2'));
  if (range) return { ...range, zone: zone.replace(/[()]/g, '') };
  return parseClockRange(text.replace(/^(\d\d)(\d\d)\d\d$/, '$1:$2'));
}

/** Null if the cell is not understood to its last character. */
export function parseMoment(cell: string): Moment | null {
  if (cell.length > 100) return null;
  const text = withWholeDates(fromSerial(tidy(cell)));
  const first = takeDate(text);
  if (!first) return parseTimes(text, false);

  for (const joint of first.rest.matchAll(/ ?(?:-|\bto\b|\bbis\b|\buntil\b) ?/g)) {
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
