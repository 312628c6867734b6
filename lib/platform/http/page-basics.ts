import { settings } from '@/lib/platform/config/settings';
import type { Locale } from '@/lib/platform/i18n/locales';
import type { Messages, Namespace } from '@/lib/platform/i18n/messages';
import { siteMessages } from '@/lib/platform/i18n/site-messages';
import { siteName } from '@/lib/platform/i18n/site-name';

/** The props that `_app` reads. Pages made by the build know neither the site's address nor its name. */
export interface PageBasics {
  messages: Partial<Messages>;
  siteUrl?: string;
  siteName?: string;
  hasLab?: boolean;
}

export function pageBasics(locale: Locale, namespaces: Namespace[]): PageBasics {
  return {
    messages: siteMessages(locale, namespaces),
    siteUrl: settings().siteUrl,
    siteName: siteName(),
    hasLab: settings().lab,
  };
}
