import { pushNote, queueNotes, withNotes } from '@/lib/platform/webhooks/notes';
import { eraseDeliveries, queueWebhooks } from '@/lib/platform/webhooks/queue';
import { toFullEvent } from './public-event';
import { events, type EventDocument } from './schema';

// Only an event's owner gets webhooks about it, and an owner may read all of it.

/** The part of an edit's update that notes it. */
export function pushEditNote(before: EventDocument, after: Pick<EventDocument, 'status'>) {
  const cancels = after.status === 'cancelled' && before.status !== 'cancelled';
  return pushNote(before.ownerId, cancels ? 'event.cancelled' : 'event.updated');
}

export function queueEventWebhooks(event: EventDocument): Promise<void> {
  return queueNotes('events', event, event.ownerId, () => ({
    about: [event._id],
    data: { event: { id: event._id, ...toFullEvent(event) } },
  }));
}

/** Erases the deliveries about the event and its people, and tells of its end. Safe to repeat. */
export async function queueDeletionWebhooks(id: string, slug: string, ownerId: string) {
  await eraseDeliveries([id]);
  await queueWebhooks(ownerId, () => [
    { key: `${id}:deleted`, type: 'event.deleted', about: [], data: { event: { id, slug } } },
  ]);
}

/** Finishes what a crash has left noted. */
export async function sweepEventNotes(): Promise<void> {
  for (const event of await events.find(withNotes, { limit: 200 }).toArray())
    await queueEventWebhooks(event);
}
