import type { Account } from '@/lib/features/accounts/schema';
import { toMailItem } from '@/lib/features/events/mail-item';
import type { EventDocument } from '@/lib/features/events/schema';
import { restraintOf } from '@/lib/features/mail-rules/hold';
import { newId } from '@/lib/platform/db/ids';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail } from '@/lib/platform/mail/outbox';
import type { MailingInput } from './schema';

/** Sends a mailing to its author alone. Until they are verified, the address may be anyone's. */
export async function sendTestCopy(
  event: EventDocument,
  author: Account,
  { subject, text }: MailingInput,
  locale: Locale,
) {
  const t = translator(locale, 'mailings');
  const { _id, email: to } = author;
  const letter = {
    subject: t('testSubject', { subject }),
    paragraphs: [],
    markdown: text,
    items: [toMailItem(event, locale)],
    footer: t('testFooter'),
  };
  const isHeld = restraintOf(author) === 'unverified';
  // To a proven address it is no spam, and so takes nothing from the budget.
  const cause = isHeld ? { accountId: _id } : 'site';
  await queueMail([{ key: newId(), to, locale, personId: _id, eventId: event._id, cause, letter }]);
  return { to, isHeld };
}
