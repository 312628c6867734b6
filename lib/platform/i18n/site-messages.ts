import { withoutMail } from '@/data/messages/without-mail';
import { settings } from '@/lib/platform/config/settings';
import type { Locale } from './locales';
import { messagesFor, type Messages, type Namespace } from './messages';

/** Like `messagesFor`, but promising no mail unless this site delivers it. Not for the build. */
export function siteMessages(locale: Locale, namespaces: Namespace[]): Partial<Messages> {
  const messages = messagesFor(locale, namespaces);
  if (settings().smtpUrl) return messages;
  return Object.fromEntries(
    Object.entries(messages).map(([name, texts]) => [
      name,
      { ...texts, ...withoutMail[locale][name as Namespace] },
    ]),
  );
}
