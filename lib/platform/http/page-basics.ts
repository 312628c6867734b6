import type { Locale } from '@/lib/platform/i18n/locales';
import type { Messages, Namespace } from '@/lib/platform/i18n/messages';
import { siteMessages } from '@/lib/platform/i18n/site-messages';
import { identityOf, type Identity } from '@/lib/platform/site/identity';
import { siteIsKnown } from '@/lib/platform/site/store';

/** The props that `_app` reads. */
export interface PageBasics {
  messages: Partial<Messages>;
  /** Null until the site has reached its database. */
  identity: Identity | null;
}

export function pageBasics(locale: Locale, namespaces: Namespace[]): PageBasics {
  return {
    messages: siteMessages(locale, namespaces),
    identity: siteIsKnown() ? identityOf(locale) : null,
  };
}
