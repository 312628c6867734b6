import { inDays } from './client';

/** A VEVENT at 18:00 UTC, `days` from now. `more` holds further lines. */
export function entry(uid: string, title: string, days = 10, more: string[] = []) {
  const start = `DTSTART:${inDays(days).replaceAll('-', '')}T180000Z`;
  return ['BEGIN:VEVENT', `UID:${uid}`, `SUMMARY:${title}`, start, ...more, 'END:VEVENT'].join(
    '\r\n',
  );
}

export const calendar = (...entries: string[]) =>
  [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'X-WR-CALNAME:Town library',
    ...entries,
    'END:VCALENDAR',
    '',
  ].join('\r\n');
