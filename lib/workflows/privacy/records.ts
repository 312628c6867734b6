import { links } from '@/lib/features/accounts/links';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { toOwnAccount } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { messagesFrom } from '@/lib/features/contact/queries';
import { events } from '@/lib/features/events/schema';
import { feedbackOf } from '@/lib/features/feedback/queries';
import { followedBy } from '@/lib/features/followers/queries';
import { subscribers } from '@/lib/features/newsletter/schema';
import { bankAccountOf } from '@/lib/features/payees/queries';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { registrations } from '@/lib/features/registrations/schema';
import { outbox, shownStatus } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { guestListsWith } from '@/lib/features/guest-list/records';

/** Open invitations to an address, and changes of address that wait for it. Links are few and short-lived. */
export async function linksTo(emailKey: string) {
  const open = await links.find({ expiresAt: { $gt: new Date(0) } }).toArray();
  return open.filter((link) => 'email' in link && addressKey(link.email) === emailKey);
}

/** All that the site holds about one address. No ticket link or other secret is part of it. */
export async function recordsOf(email: string) {
  const emailKey = addressKey(email);
  const account = await findAccountByEmail(email);
  const tickets = await registrations.find({ emailKey }).toArray();
  const written = await comments.find({ emailKey }).toArray();
  const eventIds = [...tickets, ...written].map(({ eventId }) => eventId);
  const theirEvents = await events.find({ _id: { $in: eventIds } }).toArray();
  const eventOf = (id: string) => theirEvents.find(({ _id }) => _id === id);
  const owned = account ? await events.find({ ownerId: account._id }).toArray() : [];
  const subscriptions = await subscribers.find({ emailKey }).toArray();
  const mail = await outbox.find({ toKey: emailKey }).toArray();

  return {
    accounts: account
      ? [
          {
            ...toOwnAccount(account),
            ...(await bankAccountOf(account._id)),
            createdAt: account.createdAt,
          },
        ]
      : [],
    events: owned.map(({ title, start, status }) => ({ title, start, status })),
    tickets: tickets.map((ticket) => ({
      event: eventOf(ticket.eventId)?.title,
      ...toAttendee(ticket),
      feedback: feedbackOf(ticket),
    })),
    comments: written.map(({ eventId, name, text, createdAt }) => ({
      event: eventOf(eventId)?.title,
      name,
      text,
      createdAt,
    })),
    messages: (await messagesFrom(emailKey)).map(({ name, message, createdAt }) => ({
      name,
      message,
      createdAt,
    })),
    subscriptions: subscriptions.map(({ locale, createdAt, confirmedAt }) => ({
      locale,
      createdAt,
      confirmedAt,
    })),
    following: await followedBy(emailKey),
    invitations: (await linksTo(emailKey)).map(({ purpose, expiresAt }) => ({
      purpose,
      expiresAt,
    })),
    guestLists: await guestListsWith(emailKey),
    mail: mail.map((one) => ({
      subject: one.subject,
      status: shownStatus(one),
      queuedAt: one.queuedAt,
    })),
  };
}
export type Records = Awaited<ReturnType<typeof recordsOf>>;
