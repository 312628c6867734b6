import { locales, type Locale } from '@/lib/platform/i18n/locales';
import type { Wording } from './schema';
import { site } from './store';

/** The languages in which the site answers. To a visitor or a program, any other does not exist. */
export const servedLocales = () => locales.filter(isServed);

export const isServed = (tag: unknown): tag is Locale =>
  site().servedLocales.some((locale) => locale === tag);

/** The languages that the site links to. Addresses in one that it has withdrawn keep working. */
export const offeredLocales = () =>
  servedLocales().filter((locale) => site().locales?.includes(locale) ?? true);

/** In `locale`, or else in the site's default language, or else in any that there is. */
export function bestVersion<T>(locale: Locale, versionIn: (locale: Locale) => T | undefined) {
  return [locale, site().defaultLocale, ...locales].map(versionIn).find(Boolean);
}

export function wordingIn(wording: Wording | null, locale: Locale): string | undefined {
  return bestVersion(locale, (each) => (typeof wording === 'string' ? wording : wording?.[each]));
}
