import { isOver } from '@/lib/features/events/schedule';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { recordAnswers } from './answers';
import { whyClosed } from './availability';
import type { Changes } from './input';
import { wordsOf } from './insert';
import { refuseOffSale } from './order';
import { hasEnded } from './requests';
import { isActive } from './schema';
import { settleSeats } from './settle';
import type { Ticket } from './ticket';
import { updateWithWebhook } from './webhooks';

/** The seats are decided first, so a change that does not fit changes nothing. */
export async function changeRegistration({ registration, event }: Ticket, changes: Changes) {
  const { _id, token, email, status, payment } = registration;
  const { name, guests, ticketType, answers } = changes;
  if (!email && !registration.name) throw new Refusal(409, 'details_erased');
  const needs = {
    size: guests === undefined ? undefined : guests + 1,
    ticketType: ticketType ?? undefined,
  };
  if (needs.size || needs.ticketType) {
    if (status === 'new') await settleSeats(event._id);
    await settleSeats(event._id, { registrationId: _id, action: 'change', needs });
  }

  const details = {
    ...(name && { name, words: wordsOf({ name, email, payment }) }),
    ...(answers && recordAnswers(event.questions, answers, registration)),
  };
  // Erasing replaces the token, so this cannot write details back.
  if (name || answers)
    await updateWithWebhook(event, 'registration.updated', { _id, token }, details);
}

/** The holder is also bound by the event's times, and by having used the ticket. */
export async function changeOwnTicket(ticket: Ticket, changes: Changes, locale: Locale) {
  const { registration: held, event } = ticket;
  if (!isActive(held.status)) throw hasEnded(held);
  if (isOver(event)) throw new Refusal(409, 'event_past');

  const added = (changes.guests ?? held.size - 1) + 1 - held.size;
  const keepsParty = added === 0 && (changes.ticketType ?? held.ticketType) === held.ticketType;
  if (held.checkedInAt && !(keepsParty && (changes.name ?? held.name) === held.name))
    throw new Refusal(409, 'ticket_used');
  const closed = added > 0 && whyClosed(event, locale, true);
  if (closed) throw closed;
  const ticketType = changes.ticketType ?? held.ticketType;
  if (added > 0 || ticketType !== held.ticketType) refuseOffSale(event, ticketType, locale);
  await changeRegistration(ticket, changes);
}
