import { events, type EventDocument } from '@/lib/events/schema';
import { Refusal } from '@/lib/http/refusal';
import { registrations, type Registration } from './schema';
import { settleSeats } from './settle';

export interface Ticket {
  registration: Registration;
  event: EventDocument;
}

export async function requireTicket(token: string): Promise<Ticket> {
  const registration = /^[\w-]{32}$/.test(token) ? await registrations.findOne({ token }) : null;
  const event = registration && (await events.findOne({ _id: registration.eventId }));
  if (!registration || !event) throw new Refusal(404, 'ticket_not_found');
  return { registration, event };
}

/** Releases the seats at once. Cancelling twice does no harm. */
export function cancelRegistration({ _id, eventId }: Registration): Promise<void> {
  return settleSeats(eventId, { registrationId: _id, action: 'cancel' });
}

/** From 1, among those who wait for the same ticket type. Null when not waiting. */
export async function positionOf({ status, eventId, ticketType, place }: Registration) {
  if (status !== 'waitlisted') return null;
  return registrations.countDocuments({ status, eventId, ticketType, place: { $lte: place } });
}
