import type { EventDocument } from '@/lib/features/events/schema';
import { isPaid, refundableOf } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { batchesById } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';
import { HOUR } from '@/lib/platform/time/clock-time';
import type { ReleaseInput } from './schema';

// Changes to all of an event's paying parties. They only move seats, many in a step: the payments
// job then talks to the card provider and sends the mail.

/** The update that gives a hold another deadline. */
const endingAt = (dueAt: Date) => ({
  $set: { 'payment.dueAt': dueAt, 'payment.checkAt': new Date() },
  $inc: { 'payment.version': 1 },
});

async function* idBatches(
  { _id: eventId }: EventDocument,
  status: Registration['status'],
  matches: (registration: Registration) => boolean,
) {
  for await (const batch of batchesById(registrations, { status, eventId })) {
    const ids = batch.filter(matches).map(({ _id }) => _id);
    if (ids.length > 0) yield ids;
  }
}

/**
 * Ends the registrations as well, so that reinstating the event gives nobody a seat for nothing.
 * Resolves to how many it ended.
 */
export async function refundEveryone(event: EventDocument): Promise<number> {
  if (!isCalledOff(event)) throw new Refusal(409, 'event_not_cancelled');
  const involvesMoney = ({ status, payment }: Registration) =>
    status === 'awaiting_payment' || (payment !== undefined && refundableOf(payment) > 0);
  let count = 0;
  for (const status of ['awaiting_payment', 'confirmed'] as const) {
    for await (const registrationIds of idBatches(event, status, involvesMoney)) {
      await settleSeats(event._id, { registrationIds, action: 'refundAll' });
      count += registrationIds.length;
    }
  }
  return count;
}

/** For an event that has been brought forward: no seat stays held unpaid beyond its start. */
export async function shortenHolds({ _id: eventId, startsAt }: EventDocument): Promise<void> {
  // Even a start that is already past leaves time to notice a mistyped date.
  const dueAt = new Date(Math.max(startsAt.getTime(), Date.now() + 2 * HOUR));
  await registrations.updateMany(
    { status: 'awaiting_payment', eventId, 'payment.dueAt': { $gt: dueAt } },
    endingAt(dueAt),
  );
}

/**
 * The remedy for a flood of unpaid holds: their time is up now. Those who wait go first, or they
 * would be the next to hold the seats. Resolves to how many registrations it has dealt with.
 */
export async function releaseHolds(event: EventDocument, { since, waiting }: ReleaseInput) {
  const matches = ({ payment, createdAt }: Registration) =>
    payment !== undefined && !isPaid(payment) && createdAt >= new Date(since ?? 0);
  let count = 0;
  for (const status of waiting ? (['pending', 'waitlisted'] as const) : []) {
    for await (const registrationIds of idBatches(event, status, matches)) {
      await settleSeats(event._id, { registrationIds, action: 'dropWaiting' });
      count += registrationIds.length;
    }
  }

  // Listed beforehand, so that whoever moves up meanwhile keeps their time.
  const batches = [];
  for await (const ids of idBatches(event, 'awaiting_payment', matches)) batches.push(ids);
  for (const registrationIds of batches) {
    await registrations.updateMany(
      { _id: { $in: registrationIds }, status: 'awaiting_payment' },
      endingAt(new Date()),
    );
    await settleSeats(event._id, { registrationIds, action: 'expire' });
    count += registrationIds.length;
  }
  return count;
}
