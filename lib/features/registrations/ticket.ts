import { isOver } from '@/lib/features/events/schedule';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { eraseMail } from '@/lib/platform/mail/erase';
import { notesFor } from '@/lib/platform/webhooks/notes';
import { blankRegistrations } from './blank';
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

async function isPast(eventId: string): Promise<boolean> {
  const event = await events.findOne({ _id: eventId });
  return event !== null && isOver(event);
}

/** Releases the seats at once. Cancelling twice does no harm. */
export async function cancelRegistration(registration: Registration): Promise<void> {
  const { _id, eventId, status, checkedInAt } = registration;
  if (checkedInAt && status === 'confirmed') throw new Refusal(409, 'ticket_in_use');
  if (status !== 'cancelled' && (await isPast(eventId))) throw new Refusal(409, 'event_past');
  await settleSeats(eventId, { registrationId: _id, action: 'cancel' });
}

/** No seat moves, so it leaves a note for the webhooks, which their job finds. */
async function blankOnRequest(registration: Registration): Promise<void> {
  const event = await events.findOne({ _id: registration.eventId });
  const notes = event ? await notesFor(event.ownerId, 'registration.erased') : [];
  await blankRegistrations([registration], notes);
}

/** Erases the person and every mail to them. Their seats are released, unless that is too late. */
export async function eraseRegistration(registration: Registration): Promise<void> {
  const { _id, eventId, status, checkedInAt } = registration;
  const isTooLate = checkedInAt || (await isPast(eventId));
  if (isTooLate && status === 'confirmed') await blankOnRequest(registration);
  else await settleSeats(eventId, { registrationId: _id, action: 'erase' });
  await eraseMail({ personId: _id });
}
