import { isOver } from '@/lib/features/events/schedule';
import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Repayment } from '@/lib/features/events/seat-counter';
import { isToken } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { eraseMail } from '@/lib/platform/mail/erase';
import { notesFor } from '@/lib/platform/webhooks/notes';
import { blankRegistrations } from './blank';
import { refundsCancelling } from './refund-policy';
import { isActive, registrations, type Registration } from './schema';
import { settleSeats } from './settle';

export interface Ticket {
  registration: Registration;
  event: EventDocument;
}

export async function requireTicket(token: string): Promise<Ticket> {
  const registration = isToken(token) ? await registrations.findOne({ token }) : null;
  const event = registration && (await events.findOne({ _id: registration.eventId }));
  if (!registration || !event) throw new Refusal(404, 'ticket_not_found');
  return { registration, event };
}

async function isPast(eventId: string): Promise<boolean> {
  const event = await events.findOne({ _id: eventId });
  return event !== null && isOver(event);
}

/** What the event's terms give back to a holder who leaves now. */
async function repaymentFor({ eventId, payment }: Registration): Promise<Repayment | undefined> {
  const event = payment && (await events.findOne({ _id: eventId }));
  return event && refundsCancelling(event, payment) ? { keep: 0, reason: 'attendee' } : undefined;
}

/** Releases the seats at once. Cancelling twice does no harm. */
export async function cancelRegistration(registration: Registration): Promise<void> {
  const { _id, eventId, status, checkedInAt } = registration;
  if (checkedInAt && status === 'confirmed') throw new Refusal(409, 'ticket_in_use');
  if (status !== 'cancelled' && (await isPast(eventId))) throw new Refusal(409, 'event_past');
  const repayment = await repaymentFor(registration);
  await settleSeats(eventId, { registrationId: _id, action: 'cancel', repayment });
}

/** No seat moves, so it leaves a note for the webhooks, which their job finds. */
async function blankOnRequest(registration: Registration): Promise<void> {
  const event = await events.findOne({ _id: registration.eventId });
  const notes = event ? await notesFor(event.ownerId, 'registration.erased') : [];
  await blankRegistrations([registration], notes);
}

/**
 * Erases the person and every mail to them. Their seats are released, unless that is too late.
 * One with a price stays as a record of its money, which goes back as if they had been cancelled.
 */
export async function eraseRegistration(
  registration: Registration,
  byOrganiser = false,
): Promise<void> {
  const { _id, eventId, status, checkedInAt, payment } = registration;
  const isTooLate = checkedInAt || (await isPast(eventId));
  if (isTooLate && status === 'confirmed') await blankOnRequest(registration);
  else if (payment) {
    const repayment = byOrganiser
      ? { keep: 0, reason: 'organiser' as const }
      : await repaymentFor(registration);
    if (status === 'new') await settleSeats(eventId);
    if (isActive(status))
      await settleSeats(eventId, { registrationId: _id, action: 'cancel', repayment });
    await blankOnRequest(registration);
  } else await settleSeats(eventId, { registrationId: _id, action: 'erase' });
  await eraseMail({ personId: _id });
}
