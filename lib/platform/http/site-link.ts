import { settings } from '@/lib/platform/config/settings';
import { localPath, type Locale } from '@/lib/platform/i18n/locales';

/** A full address, for anything that is read away from the site. */
export const siteAddress = (path: string) => settings().siteUrl + path;

/** The full address of a page in one language. */
export const siteLink = (locale: Locale, path: string) => siteAddress(localPath(locale, path));
