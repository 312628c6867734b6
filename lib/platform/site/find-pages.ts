import type { Locale } from '@/lib/platform/i18n/locales';
import { bestVersion } from './languages';
import { isLegalPage, LEGAL_PAGES } from './paths';
import { writtenPages } from './store';

export function findSitePage(name: string, locale: Locale) {
  return bestVersion(locale, (each) =>
    writtenPages().find((page) => page.name === name && page.locale === each),
  );
}

/** The legal pages that have been written, and then the others by name. */
export function listSitePages(locale: Locale) {
  const names = new Set([...LEGAL_PAGES, ...writtenPages().map(({ name }) => name)]);
  return [...names].flatMap((name) => findSitePage(name, locale) ?? []);
}

export const legalPages = (locale: Locale) =>
  listSitePages(locale).filter(({ name }) => isLegalPage(name));
