import type { Locale } from '@/lib/i18n/locales';

export const atomPath = (locale: Locale) =>
  `/feed.xml${locale === 'en' ? '' : `?locale=${locale}`}`;
