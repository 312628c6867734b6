import type { Locale } from '@/lib/platform/i18n/locales';

export const atomPath = (locale: Locale) =>
  `/feed.xml${locale === 'en' ? '' : `?locale=${locale}`}`;
