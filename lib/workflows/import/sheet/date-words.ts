import { withoutAccents } from '@/lib/workflows/import/fold';

const languages = ['en', 'de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl'];

/** What the languages call the month or the weekday of these dates: lower case, without accents. */
function namesOf(dates: number[], options: Intl.DateTimeFormatOptions): string[][] {
  const formats = languages.map(
    (language) => new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' }),
  );
  return dates.map((date) =>
    formats.map((format) => withoutAccents(format.format(date).toLowerCase()).replace('.', '')),
  );
}

const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month));
const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day));

/** Spellings that people and Excel use, and `Intl` does not. */
const otherSpellings: Record<number, string[]> = { 2: ['maerz', 'mrz'], 8: ['setiembre'] };
const shortMonths = namesOf(firsts, { month: 'short' });
const months = namesOf(firsts, { month: 'long' }).map((names, month) =>
  names.concat(shortMonths[month] ?? [], otherSpellings[month] ?? []),
);

/** 0 if it is none. Three letters are enough, unless they begin two months, as "jui" does. */
export function monthOf(word: string): number {
  const begins = (names: string[]) => names.some((name) => name.startsWith(word));
  const month = months.findIndex(begins);
  return month === months.findLastIndex(begins) ? month + 1 : 0;
}

const anyOf = (names: string[][]) =>
  [...new Set(names.flat().map((name) => name.replace('-feira', '')))].join('|');

/** Those that can stand anywhere in a date, because they mean nothing else. */
export const weekday = new RegExp(
  `(?<![a-z])(${anyOf(namesOf(week, { weekday: 'long' }))}|sonnabend|` +
    `mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun|mo|di|mi|do|fr|sa|so)(-feira)?\\b\\.?,? ?(den |the )?`,
  'g',
);

/** Short ones, of which "mar" is also a month. */
export const shortWeekday = new RegExp(
  `(?<=^|- ?|to )(${anyOf(namesOf(week, { weekday: 'short' }))})\\b\\.?,? ?(?=\\d)`,
  'g',
);
