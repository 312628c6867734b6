import { settings } from '@/lib/config/settings';
import { localPath, type Locale } from '@/lib/i18n/locales';

/** A page's full address, for mail and for anything that is copied off the site. */
export function siteLink(locale: Locale, path: string): string {
  return settings().siteUrl + localPath(locale, path);
}
