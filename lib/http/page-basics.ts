import { settings } from '@/lib/config/settings';
import type { Locale } from '@/lib/i18n/locales';
import { messagesFor, type Messages, type Namespace } from '@/lib/i18n/messages';

/** The props that `_app` reads. Pages made by the build have no `siteUrl`: it is a run-time setting. */
export interface PageBasics {
  messages: Partial<Messages>;
  siteUrl?: string;
}

export function pageBasics(locale: Locale, namespaces: Namespace[]): PageBasics {
  return { messages: messagesFor(locale, namespaces), siteUrl: settings().siteUrl };
}
