import type { EventDocument } from '@/lib/features/events/schema';
import type { Move } from '@/lib/features/events/seat-counter';
import { queueMail } from '@/lib/platform/mail/outbox';
import { notifyOrganisers } from '@/lib/features/notifications/commands';
import { mailAbout, type Occasion } from './letters';
import { placeAt } from './place';
import { isActive, ONLY_TYPE, registrations } from './schema';
import { queueMoveWebhooks } from './webhooks';

function occasionOf(
  { from, to, awaits, changesParty, payment }: Move,
  event: EventDocument,
): Occasion | null {
  if (to === 'refused' || to === 'erased') return null;
  if (changesParty) return 'partyChanged';
  if (to === 'pending') return awaits.includes('address') ? 'address' : 'approval';
  // They have been told that the event is off, and will be told of their refund.
  if (payment?.repayment?.reason === 'eventCancelled') return null;
  if (to === 'expired' && event.status === 'cancelled') return null;
  if (to === 'awaiting_payment') {
    if (from === 'waitlisted') return 'promotedToPay';
    return from === 'pending' && event.needsApproval ? 'approvedToPay' : 'toPay';
  }
  if (to !== 'confirmed') return to;
  if (from === 'waitlisted') return 'promoted';
  return from === 'pending' && event.needsApproval ? 'approved' : 'confirmed';
}

/** Whatever follows for the money is the payments job's to work out, so a move makes that due. */
function paymentUpdate({ payment, usesCode }: Move) {
  if (!payment) return {};
  const fields = Object.entries({ ...payment, checkAt: new Date() });
  const named = Object.fromEntries(fields.map(([name, value]) => [`payment.${name}`, value]));
  return {
    $set: { ...named, ...(usesCode !== undefined && { usesCode }) },
    $inc: { 'payment.version': 1 },
  };
}

async function queueMailAbout(event: EventDocument, moves: Move[]): Promise<void> {
  const found = await registrations.find({ _id: { $in: moves.map(({ id }) => id) } }).toArray();
  const byId = new Map(found.map((registration) => [registration._id, registration]));
  // A party that shrinks and then fits is moved twice, and told once.
  const lastMoves = new Map(moves.map((move) => [move.id, move]));
  const mails = [...lastMoves.values()].flatMap((move) => {
    const [registration, occasion] = [byId.get(move.id), occasionOf(move, event)];
    const details = {
      key: `${move.id}:${move.place}`,
      inCalendar: [move.from, move.to].includes('confirmed'),
    };
    return registration?.email && occasion ? mailAbout(occasion, event, registration, details) : [];
  });
  await queueMail(await Promise.all(mails));
}

/**
 * Writes what the counter has decided to the registrations, and queues the mail about it. It is safe
 * to repeat, and to run late: a move never overwrites a later one, and each mail has its own key.
 */
export async function writeMoves(event: EventDocument): Promise<void> {
  const { moves, adoptingType, version } = event.seats;
  if (adoptingType) {
    const placedBefore = { $gt: '', $lt: placeAt(version, 0) };
    await registrations.updateMany(
      { eventId: event._id, ticketType: ONLY_TYPE, place: placedBefore },
      { $set: { ticketType: adoptingType } },
    );
  }
  if (moves.length === 0) return;

  const gone = moves.filter(({ to }) => to === 'refused' || to === 'erased').map(({ id }) => id);
  if (gone.length > 0) await registrations.deleteMany({ _id: { $in: gone } });

  await registrations.bulkWrite(
    moves.flatMap((move) => {
      const { id, to: status, awaits, place, size, ticketType } = move;
      if (status === 'refused' || status === 'erased') return [];
      const party = size === undefined ? {} : { size, ticketType };
      const money = paymentUpdate(move);
      const update = {
        ...money,
        $set: {
          status,
          awaits,
          place,
          ...party,
          ...money.$set,
          ...(!isActive(status) && { addressLock: id }),
        },
      };
      return { updateOne: { filter: { _id: id, place: { $lt: place } }, update } };
    }),
  );
  const requests = moves
    .filter((move) => occasionOf(move, event) === 'approval')
    .map(({ id }) => id);
  await Promise.all([
    queueMailAbout(event, moves),
    queueMoveWebhooks(event, moves),
    notifyOrganisers(event, 'request', requests),
  ]);
}
