import { comments } from '@/lib/features/comments/schema';
import { readUpload } from '@/lib/features/covers/queries';
import { eventsInOrder } from '@/lib/features/events/in-order';
import { batchesById } from '@/lib/platform/db/paging';
import { toFullEvent } from '@/lib/features/events/public-event';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { feedbackOf } from '@/lib/features/feedback/queries';
import { followedBy } from '@/lib/features/followers/queries';
import { mailings } from '@/lib/features/mailings/schema';
import { subscribers } from '@/lib/features/newsletter/schema';
import { ownPayee } from '@/lib/features/payees/queries';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { registrations } from '@/lib/features/registrations/schema';
import { listApiTokens } from '@/lib/features/accounts/api-tokens';
import { toOwnAccount, type Account } from '@/lib/features/accounts/schema';
import { listWebhooks } from '@/lib/platform/webhooks/queries';
import { listSources } from '@/lib/workflows/sources/queries';
import { guestListOf, guestListsWith } from '@/lib/features/guest-list/records';

async function withAttendees(event: EventDocument) {
  const attendees = [];
  for await (const batch of batchesById(registrations, { eventId: event._id }))
    attendees.push(...batch.map(toAttendee));
  const written = await mailings.find({ eventId: event._id }).toArray();
  const image = event.cover && (await readUpload(event.cover.id));
  return {
    ...toFullEvent(event),
    coverImage: image && `data:image/webp;base64,${image.toString('base64')}`,
    registrations: attendees,
    invitations: await guestListOf(event._id),
    messages: written.map(({ subject, text, createdAt }) => ({ subject, text, createdAt })),
  };
}

/** What they left as a visitor. Anyone can sign up with an address, so it must be verified. */
async function asVisitor({ _id, emailKey, verified }: Account) {
  const written = await comments.find(verified ? { emailKey } : { organiserId: _id }).toArray();
  const tickets = verified ? await registrations.find({ emailKey }).toArray() : [];
  const titleOf = async (eventId: string) => (await events.findOne({ _id: eventId }))?.title;
  return {
    tickets: await Promise.all(
      tickets.map(async (ticket) => ({
        event: await titleOf(ticket.eventId),
        ...toAttendee(ticket),
        feedback: feedbackOf(ticket),
      })),
    ),
    comments: written.map(({ name, text, createdAt }) => ({ name, text, createdAt })),
    guestLists: verified ? await guestListsWith(emailKey) : [],
    following: verified ? await followedBy(emailKey) : [],
    newsletter: verified && (await subscribers.findOne({ emailKey })) !== null,
  };
}

/** One JSON document, in pieces, so that only one event is in memory at a time. */
export async function* ownData(account: Account): AsyncGenerator<string> {
  const head = {
    account: toOwnAccount(account),
    payments: await ownPayee(account._id),
    apiTokens: await listApiTokens(account._id),
    webhooks: await listWebhooks(account._id),
    calendars: await listSources(account._id, 'en'),
    ...(await asVisitor(account)),
  };
  yield `${JSON.stringify(head).slice(0, -1)},"events":[`;
  let separator = '';
  for await (const event of eventsInOrder({ ownerId: account._id })) {
    yield `${separator}\n${JSON.stringify(await withAttendees(event))}`;
    separator = ',';
  }
  yield ']}\n';
}
