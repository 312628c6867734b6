import languages from '@/data/languages.json';

export type Locale = keyof typeof languages;
export const locales = Object.keys(languages) as Locale[];

/** Every site has these. It has the others if it was made with them, or has offered them since. */
export const firstLocales: Locale[] = ['en', 'de'];

/** What a language calls itself. */
export const languageName = (locale: Locale) => languages[locale].name;

/** The tag that chooses how dates are written: plain `en` would write them the American way. */
export const regionOf = (locale: Locale) => languages[locale].region;

/** Where it does, spreadsheets expect semicolons between the cells of a CSV file. */
export const usesDecimalComma = (locale: Locale) =>
  (0.5).toLocaleString(regionOf(locale)).includes(',');

export function toLocale(value: unknown): Locale {
  return locales.find((locale) => locale === value) ?? 'en';
}

/** A path as it is written in a link: English has no prefix. */
export function localPath(locale: Locale, path: string): string {
  return locale === 'en' ? path : `/${locale}${path.replace(/^\/(?=$|[?#])/, '')}`;
}

/** The reverse of `localPath`. */
export function withoutLocale(path: string): string {
  return path.replace(new RegExp(`^/(${locales.join('|')})(/|$)`), '/');
}
