import type { z } from 'zod';
import { accounts } from '@/lib/features/accounts/schema';
import { contactMessages } from '@/lib/features/contact/schema';
import { batchesById, pageById } from '@/lib/platform/db/paging';
import { describeHeldMail } from '@/lib/features/mail-rules/hold';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { subscribers } from '@/lib/features/newsletter/schema';
import { matchingWords } from '@/lib/platform/text/words';
import { toIso } from '@/lib/platform/time/clock-time';
import { formatInstant } from '@/lib/platform/time/format';
import { publishingOf } from '@/lib/features/accounts/publishing';
import { signupIsFixed, signupMode, site } from '@/lib/platform/site/store';
import type { adminSearch } from './schema';

type Search = z.output<typeof adminSearch>;

export async function loadAccounts({ q, ...page }: Search) {
  const { items, nextCursor } = await pageById(accounts, matchingWords(q), page, -1);
  const listed = items.map(async (account) => {
    const { _id: id, name, email, handle, verified, administrator, suspended, trusted } = account;
    const heldMail = (await describeHeldMail(account))?.count ?? 0;
    return {
      id,
      name,
      email,
      handle,
      verified,
      administrator,
      suspended,
      trusted,
      heldMail,
      publishing: publishingOf(account),
    };
  });
  return {
    q,
    nextCursor,
    accounts: await Promise.all(listed),
    rules: { signup: signupMode(), isFixed: signupIsFixed(), retention: site().retention },
  };
}
export type AdminAccounts = Awaited<ReturnType<typeof loadAccounts>>;

export async function loadContactMessages(page: Search, locale: Locale) {
  const { items, nextCursor } = await pageById(contactMessages, {}, page, -1);
  const inbox = items.map(({ _id, name, email, message, event, createdAt }) => ({
    id: _id,
    name,
    email,
    message,
    reportedEvent: event ?? null,
    received: formatInstant(createdAt, 'UTC', locale),
  }));
  return { nextCursor, inbox };
}
export type AdminMessages = Awaited<ReturnType<typeof loadContactMessages>>;

/** Only those who have confirmed: the others have not agreed to anything. */
export async function* subscriberRows(locale: Locale) {
  const t = translator(locale, 'admin');
  yield [t('columnEmail'), t('columnLanguage'), t('columnConfirmed')];
  for await (const batch of batchesById(subscribers, {})) {
    for (const { email, locale, confirmedAt } of batch)
      if (confirmedAt) yield [email, locale, toIso(confirmedAt)];
  }
}
