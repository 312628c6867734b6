import type { PaymentMethod } from '@/lib/features/events/payment-options';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Repayment } from '@/lib/features/events/seat-counter';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import { whyOver } from './availability';
import { atTheDoor } from './hold';
import { repriced, type GroupRequest } from './payment-requests';
import { Room, type Needs } from './room';
import { holdsSeats, isActive, type Registration } from './schema';
import { serveWaitlist } from './waitlist';

/** `admit` seats someone who stands at the door. */
export type PartyRequest = { registrationId: string } & (
  | { action: 'erase' | 'approve' | 'confirmAddress' | 'admit' | 'paid' }
  | { action: 'cancel' | 'decline'; repayment?: Repayment }
  | { action: 'switchMethod'; method: PaymentMethod }
  | { action: 'change'; needs: Partial<Needs> }
);
export type SeatRequest = PartyRequest | GroupRequest;

/** Why nothing more can be done with a registration that has ended. */
export const hasEnded = ({ status }: Registration) =>
  new Refusal(
    409,
    status === 'declined' || status === 'expired'
      ? `registration_${status}`
      : 'registration_cancelled',
  );

/** A party that could never be seated would wait for ever. */
export function refuseOversized(event: EventDocument, { size, ticketType }: Needs): void {
  const largest = new Room(event).largestParty(ticketType);
  if (size > 1 && size > largest && event.waitlist)
    throw invalidField('guests', 'party_too_large', { count: largest });
}

/** The room once the waitlist has had its due, which is what a request for seats must fit into. */
async function afterWaitlist(event: EventDocument): Promise<Room> {
  const room = new Room(event);
  await serveWaitlist(event, room);
  return room;
}

export function leave(
  room: Room,
  party: Registration,
  to: 'cancelled' | 'declined' | 'erased',
  repayment?: Repayment,
) {
  if (party.status === to || (party.status === 'expired' && to === 'cancelled')) return;
  if (!isActive(party.status) && to !== 'erased') throw hasEnded(party);
  room.move({ ...party, awaits: [] }, to, repayment && { repayment });
}

/** Resolves to the party as changed, or to undefined if it needs what it has. */
export async function changeParty(
  event: EventDocument,
  room: Room,
  party: Registration,
  { size = party.size, ticketType = party.ticketType }: Partial<Needs>,
): Promise<Registration | undefined> {
  const { status } = party;
  if (size === party.size && ticketType === party.ticketType) return undefined;
  if (status === 'new' || !isActive(status)) throw hasEnded(party);

  const needs = { size, ticketType };
  const price = repriced(event, party, needs);
  if (size > party.size || ticketType !== party.ticketType) {
    const over = whyOver(event);
    if (over) throw over;
    const served = await afterWaitlist(event);
    const fits = holdsSeats(status)
      ? served.canReseat(party, needs)
      : event.waitlist || size <= served.free(ticketType);
    if (!fits) throw new Refusal(409, 'event_full');
    if (!holdsSeats(status)) refuseOversized(event, needs);
  }
  room.change(party, needs, status, price);
  return { ...party, ...needs, payment: party.payment && { ...party.payment, ...price } };
}

/** Whoever is at the door passes those who wait at home, but never the capacity. */
export function admitAtDoor(event: EventDocument, room: Room, party: Registration) {
  const isWalkIn = party.status === 'pending' && party.walkIn;
  if (party.status !== 'waitlisted' && !isWalkIn) return;
  const over = whyOver(event);
  if (over) throw over;
  if (party.size > room.free(party.ticketType)) throw new Refusal(409, 'event_full');
  room.move(party, 'confirmed', atTheDoor);
}
