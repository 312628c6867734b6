import type { EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { whyOver } from './availability';
import { moveGroup, seatPaid, switchMethod } from './payment-requests';
import {
  admitAtDoor,
  changeParty,
  hasEnded,
  leave,
  type PartyRequest,
  type SeatRequest,
} from './requests';
import { Room } from './room';
import { isActive, registrations, type Registration } from './schema';
import { serveWaitlist } from './waitlist';

const NEWCOMERS_A_STEP = 200;

/** False if there is neither a seat nor a waitlist for the party, or its discount code is used up. */
function place(event: EventDocument, room: Room, arriving: Registration): boolean {
  if (whyOver(event)) return false;
  const code = arriving.payment?.discount?.code;
  if (code && arriving.status === 'new' && room.isUsedUp(code)) return false;
  // The types may have been edited since the party chose one.
  const isOffered = event.ticketTypes.some(({ id }) => id === arriving.ticketType);
  const party = isOffered ? arriving : { ...arriving, ticketType: room.firstType };
  if (party.awaits.length > 0) {
    if (!event.waitlist && party.size > room.free(party.ticketType)) return false;
    room.move(party, 'pending');
  } else if (!room.seat(party)) {
    if (!event.waitlist) return false;
    room.move(party, 'waitlisted');
    room.holdUpBehind(party);
  }
  return true;
}

/** An organiser's approval also vouches for the address. Null if the request changes nothing. */
function cleared(party: Registration, { action }: PartyRequest): Registration | null {
  if (action === 'approve' && !isActive(party.status)) throw hasEnded(party);
  if (party.status !== 'pending') return null;
  if (action === 'approve') return { ...party, awaits: [] };
  if (action !== 'confirmAddress' || !party.awaits.includes('address')) return null;
  return { ...party, awaits: party.awaits.filter((prerequisite) => prerequisite !== 'address') };
}

/** Decides one step: whoever leaves or changes goes first, then the waitlist, then newcomers. */
export async function planStep(event: EventDocument, asked?: SeatRequest): Promise<Room> {
  const room = new Room(event);
  if (asked && 'registrationIds' in asked) await moveGroup(room, asked);
  const request = asked && 'registrationId' in asked ? asked : undefined;
  const party = request && (await registrations.findOne({ _id: request.registrationId }));

  let changed;
  if (party) {
    const { action } = request;
    if (action === 'cancel') leave(room, party, 'cancelled', request.repayment);
    if (action === 'decline') leave(room, party, 'declined', request.repayment);
    if (action === 'erase') leave(room, party, 'erased');
    if (action === 'admit') admitAtDoor(event, room, party);
    if (action === 'paid') seatPaid(event, room, party);
    if (action === 'switchMethod') switchMethod(event, room, party, request.method);
    if (action === 'change') changed = await changeParty(event, room, party, request.needs);
  }

  await serveWaitlist(event, room, changed?.status === 'waitlisted' ? changed : undefined);

  const ready = party && cleared(party, request);
  if (ready && !place(event, room, ready)) throw whyOver(event) ?? new Refusal(409, 'event_full');

  const newcomers = await registrations
    .find({ status: 'new', eventId: event._id }, { sort: { _id: 1 }, limit: NEWCOMERS_A_STEP })
    .toArray();
  for (const newcomer of newcomers) {
    if (newcomer._id !== party?._id && !place(event, room, newcomer))
      room.move(newcomer, 'refused');
  }
  return room;
}
