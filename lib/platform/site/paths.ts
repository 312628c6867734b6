import type { Locale } from '@/lib/platform/i18n/locales';

/** These lead the footer, and are linked from mail. */
export const LEGAL_PAGES = ['imprint', 'privacy', 'terms'] as const;

export const isLegalPage = (name: string): name is (typeof LEGAL_PAGES)[number] =>
  LEGAL_PAGES.some((legal) => legal === name);

export const sitePagePath = (name: string) => `/pages/${name}`;
export const sitePageApi = (name: string) => `/api/site/pages/${name}`;
export const editSitePagePath = (name: string) => `/dashboard/admin/pages/${name}`;

/**
 * The same page in a language, before its prefix. Only the home page differs: where English is not
 * the default, `/` leads to the default language, and the English home page is `/home`.
 */
export const pathIn = (locale: Locale, path: string, site: { defaultLocale: Locale }) =>
  path.replace(
    /^\/(home)?(?=$|[?#])/,
    locale === 'en' && site.defaultLocale !== 'en' ? '/home' : '/',
  );
