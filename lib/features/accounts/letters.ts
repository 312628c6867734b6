import { siteLink } from '@/lib/platform/http/site-link';
import type { Values } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import { siteName } from '@/lib/platform/i18n/site-name';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail } from '@/lib/platform/mail/outbox';
import { hashOf } from './links';

interface Addressee {
  email: string;
  /** The account that the mail goes to, or that has invited the address. */
  _id: string;
}

/** Mails a link that concerns an account, and returns its full address. */
export async function mailLink(
  occasion: 'verify' | 'reset' | 'organiser' | 'coOrganiser' | 'door',
  { email, _id }: Addressee,
  { path, locale, values }: { path: string; locale: Locale; values?: Values },
): Promise<string> {
  const t = translator(locale, 'accountMail');
  const all = { site: siteName(), ...values };
  const action = { label: t(`${occasion}.action`), url: siteLink(locale, path) };
  const letter = {
    subject: t(`${occasion}.subject`, all),
    paragraphs: [t(`${occasion}.text`, all)],
    action,
  };
  // Anyone can sign up, or ask for a reset, with any address.
  const cause = occasion === 'verify' || occasion === 'reset' ? 'visitor' : { accountId: _id };
  // One mail a link, however often the request is retried.
  const key = `link:${hashOf(path)}`;
  await queueMail([{ key, to: email, locale, personId: _id, cause, letter }]);
  return action.url;
}
