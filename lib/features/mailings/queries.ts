import type { z } from 'zod';
import { settings } from '@/lib/platform/config/settings';
import { pageById } from '@/lib/platform/db/paging';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { mailStatuses, outbox, type MailStatus } from '@/lib/platform/mail/outbox';
import { formatInstant } from '@/lib/platform/time/format';
import { mailings, type mailSearch } from './schema';

async function countMail(
  filter: { eventId: string } | { messageId: string },
): Promise<Record<MailStatus, number>> {
  const counts = mailStatuses.map(async (status) => [
    status,
    await outbox.countDocuments({ ...filter, status }),
  ]);
  return Object.fromEntries(await Promise.all(counts));
}

/** Every mail about an event, newest first, with how it has fared. */
export async function listMail(
  event: EventDocument,
  { status, ...page }: z.output<typeof mailSearch>,
  locale: Locale,
) {
  const eventId = event._id;
  const { items, nextCursor } = await pageById(
    outbox,
    { eventId, ...(status && { status }) },
    page,
    -1,
  );
  const mail = items.map(({ _id, to, subject, status, error, attempts, queuedAt }) => ({
    id: _id,
    to,
    subject,
    status,
    error,
    attempts,
    queued: formatInstant(queuedAt, event.timeZone, locale),
  }));
  return {
    mail,
    nextCursor,
    counts: await countMail({ eventId }),
    delivering: Boolean(settings().smtpUrl),
  };
}
export type MailPage = Awaited<ReturnType<typeof listMail>>;

/** The organisers' latest mailings. */
export async function listMailings(event: EventDocument, locale: Locale) {
  const { items } = await pageById(mailings, { eventId: event._id }, { limit: 20 }, -1);
  return Promise.all(
    items.map(async ({ _id, subject, text, statuses, createdAt }) => ({
      id: _id,
      subject,
      text,
      statuses,
      written: formatInstant(createdAt, event.timeZone, locale),
      counts: await countMail({ messageId: _id }),
    })),
  );
}
export type MailingSummary = Awaited<ReturnType<typeof listMailings>>[number];
