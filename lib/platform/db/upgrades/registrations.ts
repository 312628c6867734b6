import type { Engine } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';

interface Tally {
  ticketType: string;
  taken: number;
  waiting: number;
}

interface StoredEvent {
  _id: string;
  questions: { id: string; kind: string; label: string }[];
  ticketTypes: { id: string }[];
  seats: { tallies: Tally[]; withdrawals?: number };
}

interface StoredRegistration {
  _id: string;
  eventId: string;
  status: string;
  ticketType: string;
  answers: Record<string, unknown>;
  asked?: Record<string, string>;
}

/** An answer whose question is gone, or has become one of another kind, has no wording to go by. */
function wordingsOf({ questions }: StoredEvent, { answers }: StoredRegistration) {
  const answered = questions.filter(
    ({ id, kind }) => typeof answers[id] === (kind === 'checkbox' ? 'boolean' : 'string'),
  );
  return Object.fromEntries(answered.map(({ id, label }) => [id, label]));
}

/** Notes with each answer what was asked, and lists those without a ticket type where they are counted. */
export async function completeRegistrations(engine: Engine): Promise<void> {
  const events = engine.collection<StoredEvent>('events');
  const registrations = engine.collection<StoredRegistration>('registrations');

  // By id, because a database that is being restored has no other index yet.
  for await (const batch of batchesById(registrations, {})) {
    const eventIds = [...new Set(batch.map(({ eventId }) => eventId))];
    const theirEvents = await events.find({ _id: { $in: eventIds } }).toArray();
    await registrations.bulkWrite(
      batch.map((registration) => {
        const event = theirEvents.find(({ _id }) => _id === registration.eventId);
        const $set = {
          asked: event ? wordingsOf(event, registration) : {},
          ticketType: registration.ticketType || (event?.ticketTypes[0]?.id ?? ''),
        };
        return { updateOne: { filter: { _id: registration._id }, update: { $set } } };
      }),
    );
    // Their calendars may hold a cancellation, which the next invitation has to outrank.
    const left = batch.filter(({ status }) => status === 'cancelled' || status === 'declined');
    for (const _id of new Set(left.map(({ eventId }) => eventId)))
      await events.updateOne({ _id }, { $set: { 'seats.withdrawals': 1 } });
  }

  for await (const batch of batchesById(events, {})) {
    for (const { _id, ticketTypes, seats } of batch) {
      const ticketType = ticketTypes[0]?.id;
      if (!ticketType || seats.tallies.every((tally) => tally.ticketType)) continue;
      const others = seats.tallies.filter((tally) => ![ticketType, ''].includes(tally.ticketType));
      const total = (count: 'taken' | 'waiting') =>
        seats.tallies.reduce((sum, tally) => sum + (others.includes(tally) ? 0 : tally[count]), 0);
      const merged = { ticketType, taken: total('taken'), waiting: total('waiting') };
      await events.updateOne({ _id }, { $set: { 'seats.tallies': [merged, ...others] } });
    }
  }
}

/** Events, and the templates of series, get no note for attendees and no address for replies. */
export async function addTicketMailOptions(engine: Engine): Promise<void> {
  for (const [name, prefix] of Object.entries({ events: '', series: 'template.input.' })) {
    for (const field of [`${prefix}confirmationNote`, `${prefix}replyTo`]) {
      const lacking = { [field]: { $exists: false } };
      await engine.collection(name).updateMany(lacking, { $set: { [field]: null } });
    }
  }
}
