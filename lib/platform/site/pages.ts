import { collection } from '@/lib/platform/db/database';
import type { Locale } from '@/lib/platform/i18n/locales';

/** One language's version of a page that an administrator has written, such as the imprint. */
export interface SitePage {
  /** Such as `imprint:de`. */
  _id: string;
  name: string;
  locale: Locale;
  title: string;
  /** Markdown. */
  text: string;
}

export const sitePages = collection<SitePage>('sitePages');
