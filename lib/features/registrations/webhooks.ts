import type { Filter } from 'mongodb';
import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Move } from '@/lib/features/events/seat-counter';
import { pushNote, queueNotes, withNotes } from '@/lib/platform/webhooks/notes';
import { eraseDeliveries, queueWebhooks, type Message } from '@/lib/platform/webhooks/queue';
import { toAttendee } from './public-registration';
import { registrations, type Registration } from './schema';

const briefly = ({ _id: id, slug, title }: EventDocument) => ({ id, slug, title });

function contentOf(event: EventDocument, registration: Registration) {
  return {
    about: [event._id, registration._id],
    data: { event: briefly(event), registration: toAttendee(registration) },
  };
}

function messageAbout(event: EventDocument, move: Move, registration?: Registration): Message[] {
  const { id, from, to, awaits, place } = move;
  const key = `${id}:${place}`;
  if (to === 'erased') {
    const data = { event: briefly(event), registration: { id } };
    return [{ key, type: 'registration.erased', about: [event._id], data }];
  }
  if (to === 'refused' || !registration) return [];
  const type = `registration.${from === to ? 'updated' : to}`;
  // As this move left it, although a later one may have been written since.
  return [{ key, type, ...contentOf(event, { ...registration, status: to, awaits }) }];
}

/** The moves are stored with the seat counter, so they need no notes of their own. */
export async function queueMoveWebhooks(event: EventDocument, moves: Move[]): Promise<void> {
  await eraseDeliveries(moves.filter(({ to }) => to === 'erased').map(({ id }) => id));
  await queueWebhooks(event.ownerId, async () => {
    const found = await registrations.find({ _id: { $in: moves.map(({ id }) => id) } }).toArray();
    const byId = new Map(found.map((registration) => [registration._id, registration]));
    return moves.flatMap((move) => messageAbout(event, move, byId.get(move.id)));
  });
}

function queueRegistrationWebhooks(event: EventDocument, registration: Registration) {
  const content = () => contentOf(event, registration);
  return queueNotes('registrations', registration, event.ownerId, content);
}

/** Makes a change that moves no seat, such as a check-in, and notes it in the same write. */
export async function updateWithWebhook(
  event: EventDocument,
  type: string,
  filter: Filter<Registration>,
  $set: Partial<Registration>,
): Promise<Registration | null> {
  const update = { $set, ...(await pushNote(event.ownerId, type)) };
  const changed = await registrations.findOneAndUpdate(filter, update, { returnDocument: 'after' });
  if (changed) await queueRegistrationWebhooks(event, changed);
  return changed;
}

/** Finishes what a crash has left noted. */
export async function sweepRegistrationNotes(): Promise<void> {
  for (const registration of await registrations.find(withNotes, { limit: 200 }).toArray()) {
    const event = await events.findOne({ _id: registration.eventId });
    if (event) await queueRegistrationWebhooks(event, registration);
  }
}
