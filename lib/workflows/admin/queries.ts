import type { z } from 'zod';
import { accounts } from '@/lib/features/accounts/schema';
import { contactMessages } from '@/lib/features/contact/schema';
import { batchesById, pageById } from '@/lib/platform/db/paging';
import { toCard } from '@/lib/features/events/cards';
import { featuredEvents, pageFrom } from '@/lib/features/events/queries';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { subscribers } from '@/lib/features/newsletter/schema';
import { matchingWords } from '@/lib/platform/text/words';
import { toIso } from '@/lib/platform/time/clock-time';
import { formatInstant } from '@/lib/platform/time/format';
import type { adminSearch } from './schema';

type Search = z.output<typeof adminSearch>;

/** Listed events that are still to come. The featured ones lead the first page. */
export async function loadEvents({ q, ...page }: Search, locale: Locale) {
  const { items, nextCursor } = await pageFrom(
    { listed: true, ...(!q && { featured: false }), ...matchingWords(q) },
    page,
  );
  const featured = q || page.cursor ? [] : await featuredEvents(100);
  return {
    q,
    nextCursor,
    events: [...featured, ...items].map((event) => ({
      ...toCard(event, locale),
      featured: event.featured,
    })),
  };
}
export type AdminEvents = Awaited<ReturnType<typeof loadEvents>>;

export async function loadAccounts({ q, ...page }: Search) {
  const { items, nextCursor } = await pageById(accounts, matchingWords(q), page, -1);
  const listed = items.map(({ _id, name, email, handle, verified, administrator, suspended }) => ({
    id: _id,
    name,
    email,
    handle,
    verified,
    administrator,
    suspended,
  }));
  return { q, nextCursor, accounts: listed };
}
export type AdminAccounts = Awaited<ReturnType<typeof loadAccounts>>;

export async function loadContactMessages(page: Search, locale: Locale) {
  const { items, nextCursor } = await pageById(contactMessages, {}, page, -1);
  const inbox = items.map(({ _id, name, email, message, createdAt }) => ({
    id: _id,
    name,
    email,
    message,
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
