import { settings } from '@/lib/platform/config/settings';
import type { Locale } from './locales';
import { catalogues, messagesFor, type Messages, type Namespace } from './messages';

/** In without-mail.json, the key `ticket.confirmedText` replaces `confirmedText` of `ticket`. */
const rewordings = (locale: Locale, namespace: string) =>
  Object.entries(catalogues[locale].withoutMail)
    .filter(([key]) => key.startsWith(`${namespace}.`))
    .map(([key, message]) => [key.slice(namespace.length + 1), message]);

/** Like `messagesFor`, but promising no mail unless this site delivers it. Not for the build. */
export function siteMessages(locale: Locale, namespaces: Namespace[]): Partial<Messages> {
  const messages = messagesFor(locale, namespaces);
  if (settings().smtpUrl) return messages;
  return Object.fromEntries(
    Object.entries(messages).map(([name, texts]) => [
      name,
      { ...texts, ...Object.fromEntries(rewordings(locale, name)) },
    ]),
  );
}
