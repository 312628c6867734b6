import { siteLink } from '@/lib/platform/http/site-link';
import type { Values } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import { site } from '@/lib/platform/site/store';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail } from '@/lib/platform/mail/outbox';
import { hashOf } from '@/lib/platform/text/hash';

const invitations = ['organiser', 'coOrganiser', 'door'] as const;
type Change = 'addressChanged' | 'paymentsChanged' | 'stripeKeyStopped';
type Invitation = (typeof invitations)[number];

interface Addressee {
  email: string;
  /** The account that the mail goes to, or that has invited the address. */
  _id: string;
}

interface Details {
  path: string;
  locale: Locale;
  values?: Values;
  /** By default one mail a link, however often the request is retried. */
  key?: string;
}

/** Mails a link that concerns an account, and returns its full address. */
export async function mailLink(
  occasion: 'verify' | 'reset' | 'address' | Change | Invitation,
  { email, _id }: Addressee,
  { path, locale, values, key = `link:${hashOf(path)}` }: Details,
): Promise<string> {
  const t = translator(locale, 'accountMail');
  const all = { site: site().name, ...values };
  const action = { label: t(`${occasion}.action`), url: siteLink(locale, path) };
  const letter = {
    subject: t(`${occasion}.subject`, all),
    paragraphs: [t(`${occasion}.text`, all)],
    action,
  };
  // Anyone can sign up, or ask for a reset, with any address.
  const cause = invitations.some((name) => name === occasion) ? { accountId: _id } : 'visitor';
  await queueMail([{ key, to: email, locale, personId: _id, cause, letter }]);
  return action.url;
}
