import { accounts } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { deleteMessage } from '@/lib/features/contact/commands';
import { contactMessages } from '@/lib/features/contact/schema';
import { events } from '@/lib/features/events/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { settings } from '@/lib/platform/config/settings';
import { batchesById } from '@/lib/platform/db/paging';
import { site } from '@/lib/platform/site/store';
import { DAY } from '@/lib/platform/time/clock-time';
import { deleteAccount } from '@/lib/workflows/membership/delete-account';
import { eventsWithInvitees } from '@/lib/features/guest-list/records';

const daysAgo = (days: number) => new Date(Date.now() - days * DAY);

/** The events that still hold the address of someone who registered before a time. */
async function eventsWithPeople(before: Date): Promise<Set<string>> {
  const ids = new Set<string>();
  for (let after: string | undefined = ''; after !== undefined;) {
    const filter: Parameters<typeof registrations.find>[0] = {
      emailKey: { $gt: after },
      createdAt: { $lt: before },
    };
    const found = await registrations
      .find(filter, { sort: { emailKey: 1 }, limit: 1000 })
      .toArray();
    for (const { eventId } of found) ids.add(eventId);
    after = found.at(-1)?.emailKey;
  }
  return ids;
}

/** Marks them for the job that also serves an event's own period. */
async function expireAttendees(days: number): Promise<void> {
  const before = daysAgo(days);
  const ids = [...(await eventsWithPeople(before)), ...(await eventsWithInvitees())];
  for (const _id of new Set(ids)) {
    const event = await events.findOne({ _id });
    if (!event || event.endsAt > before) continue;
    // If an edit has made it overdue, there is a week in which to notice a mistyped year.
    const editedWhenDue = event.updatedAt.getTime() > event.endsAt.getTime() + days * DAY;
    if (editedWhenDue && event.updatedAt > daysAgo(7)) continue;
    await events.updateOne({ _id, revision: event.revision }, { $set: { eraseAt: new Date() } });
  }
}

async function expireContactMessages(days: number): Promise<void> {
  for await (const batch of batchesById(contactMessages, { createdAt: { $lt: daysAgo(days) } }))
    for (const { _id } of batch) await deleteMessage(_id);
}

/** Only accounts that nothing depends on, and only where their holders could have verified. */
async function expireUnverified(days: number): Promise<void> {
  if (!settings().smtpUrl) return;
  const unused = {
    verified: false,
    administrator: false,
    suspended: false,
    createdAt: { $lt: daysAgo(days) },
  };
  for await (const batch of batchesById(accounts, unused)) {
    for (const account of batch)
      if (!(await events.findOne({ memberIds: account._id }))) await deleteAccount(account);
  }
}

/** The site's retention periods. One that is not set erases nothing. */
export async function applyRetention(): Promise<void> {
  const { attendees, commenters, contact, unverified } = site().retention;
  if (attendees) await expireAttendees(attendees);
  if (commenters) {
    await comments.updateMany(
      { emailKey: { $gt: '' }, createdAt: { $lt: daysAgo(commenters) } },
      { $set: { email: '', emailKey: '' } },
    );
  }
  if (contact) await expireContactMessages(contact);
  if (unverified) await expireUnverified(unverified);
}
