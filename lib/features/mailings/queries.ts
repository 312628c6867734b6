import type { z } from 'zod';
import { settings } from '@/lib/platform/config/settings';
import { pageById } from '@/lib/platform/db/paging';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { mailStatuses, outbox, showingAs, shownStatus } from '@/lib/platform/mail/outbox';
import type { Mail, MailStatus } from '@/lib/platform/mail/outbox';
import { readServerState } from '@/lib/platform/mail/server-state';
import { findAccount } from '@/lib/features/accounts/queries';
import { describeHeldMail, restraintOf } from '@/lib/features/mail-rules/hold';
import { formatInstant } from '@/lib/platform/time/format';
import type { Account } from '@/lib/features/accounts/schema';
import { countByStatus } from '@/lib/features/attendees/queries';
import { checkedIn } from '@/lib/features/door/queries';
import { registrations } from '@/lib/features/registrations/schema';
import { mailings, type mailSearch } from './schema';

export async function countMail(
  filter: Pick<Mail, 'eventId' | 'messageId'>,
): Promise<Record<MailStatus, number>> {
  const counts = mailStatuses.map(async (status) => [
    status,
    await outbox.countDocuments({ ...filter, ...showingAs(status) }),
  ]);
  return Object.fromEntries(await Promise.all(counts));
}

/** Why a mail waits, if that is for more than its turn. */
async function whyWaiting({ status, accountId }: Mail, isPaused: boolean) {
  if (status === 'folded') return 'folded' as const;
  if (status === 'waiting') return isPaused ? ('paused' as const) : null;
  const account = status === 'held' && accountId ? await findAccount(accountId) : null;
  return account && restraintOf(account);
}

/** One mail in a list of them. */
export async function toMailRow(mail: Mail, isPaused: boolean, timeZone: string, locale: Locale) {
  const { _id, to, subject, error, attempts, queuedAt } = mail;
  return {
    id: _id,
    to,
    subject,
    status: shownStatus(mail),
    reason: await whyWaiting(mail, isPaused),
    error,
    attempts,
    queued: formatInstant(queuedAt, timeZone, locale),
  };
}

/** Every mail about an event, newest first, with how it has fared. */
export async function listMail(
  event: EventDocument,
  reader: Account,
  { status, ...page }: z.output<typeof mailSearch>,
  locale: Locale,
) {
  const eventId = event._id;
  const { items, nextCursor } = await pageById(
    outbox,
    { eventId, ...(status && showingAs(status)) },
    page,
    -1,
  );
  const isPaused = (await readServerState()).refused.length > 0;
  const mail = await Promise.all(
    items.map((each) => toMailRow(each, isPaused, event.timeZone, locale)),
  );
  return {
    mail,
    nextCursor,
    counts: await countMail({ eventId }),
    heldMail: await describeHeldMail(reader),
    delivering: Boolean(settings().smtpUrl),
  };
}
export type MailPage = Awaited<ReturnType<typeof listMail>>;

/** The organisers' latest mailings. */
export async function listMailings(event: EventDocument, locale: Locale) {
  const { items } = await pageById(mailings, { eventId: event._id }, { limit: 20 }, -1);
  return Promise.all(
    items.map(async ({ _id, subject, text, statuses, attendance, createdAt }) => ({
      id: _id,
      subject,
      text,
      statuses,
      attendance: attendance ?? null,
      written: formatInstant(createdAt, event.timeZone, locale),
      counts: await countMail({ messageId: _id }),
    })),
  );
}
export type MailingSummary = Awaited<ReturnType<typeof listMailings>>[number];

/** How many registrations each choice of audience would reach. */
export async function countAudience(event: EventDocument) {
  return {
    byStatus: await countByStatus(event),
    came: await registrations.countDocuments(checkedIn(event._id)),
  };
}
export type AudienceCounts = Awaited<ReturnType<typeof countAudience>>;
