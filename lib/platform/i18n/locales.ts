export const locales = ['en', 'de'] as const;
export type Locale = (typeof locales)[number];

export function toLocale(value: unknown): Locale {
  return locales.find((locale) => locale === value) ?? 'en';
}

/** A path as it is written in a link: English has no prefix. */
export function localPath(locale: Locale, path: string): string {
  return locale === 'en' ? path : `/${locale}${path.replace(/^\/(?=$|[?#])/, '')}`;
}
