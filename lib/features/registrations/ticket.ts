import { isSigned } from '@/lib/platform/db/signature';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { outbox } from '@/lib/platform/mail/outbox';
import { blankRegistrations } from './blank';
import { registrations, type Answers, type Registration } from './schema';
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
export async function cancelRegistration({
  _id,
  eventId,
  status,
  checkedInAt,
}: Registration): Promise<void> {
  if (checkedInAt && status === 'confirmed') throw new Refusal(409, 'ticket_in_use');
  await settleSeats(eventId, { registrationId: _id, action: 'cancel' });
}

/** Erases the person and every mail to them. Their seats are released, unless they have come in. */
export async function eraseRegistration(registration: Registration): Promise<void> {
  const { _id, eventId, status, checkedInAt } = registration;
  if (checkedInAt && status === 'confirmed') await blankRegistrations([registration]);
  else await settleSeats(eventId, { registrationId: _id, action: 'erase' });
  await outbox.deleteMany({ personId: _id });
}

/** `code` is only in the mail: the token alone is also known to whoever typed the address. */
export async function confirmAddress(
  { _id, eventId, token }: Registration,
  code: string,
): Promise<void> {
  if (!(await isSigned('address', token, code))) throw new Refusal(403, 'link_invalid');
  await settleSeats(eventId, { registrationId: _id, action: 'confirmAddress' });
}

export async function changeAnswers({ _id }: Registration, answers: Answers): Promise<void> {
  await registrations.updateOne({ _id }, { $set: { answers } });
}

/** From 1, among those who wait for the same ticket type. Null when not waiting. */
export async function positionOf({ status, eventId, ticketType, place }: Registration) {
  if (status !== 'waitlisted') return null;
  return registrations.countDocuments({ status, eventId, ticketType, place: { $lte: place } });
}
