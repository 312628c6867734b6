import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { whyOver } from '@/lib/features/registrations/availability';
import { checkedMethod } from '@/lib/features/registrations/order';
import { payPath, ticketPath } from '@/lib/features/registrations/paths';
import { isPaid } from '@/lib/features/registrations/payment';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { hasEnded } from '@/lib/features/registrations/requests';
import { isActive, type Registration } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { isRefusal, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { serialise } from '@/lib/platform/jobs/serialise';
import { openCheckout, takesCard } from './checkout';
import { findPricedTicket, reconcile } from './reconcile';
import type { PricedTicket } from './update';

async function requirePriced(registrationId: string): Promise<PricedTicket> {
  const ticket = await findPricedTicket(registrationId);
  if (!ticket) throw new Refusal(409, 'nothing_to_pay');
  return ticket;
}

/** A payment as its payer reads it. Only they are given the `url` of the card provider's page. */
export function ownPaymentOf(ticket: Ticket) {
  const [stored, shown] = [ticket.registration.payment, toAttendee(ticket.registration).payment];
  if (!stored || !shown) return null;
  const isOpen = takesCard(ticket, stored) && stored.checkout?.amount === stored.amount;
  return { ...shown, url: isOpen ? stored.checkout?.url : undefined };
}

/** Where a form without JavaScript goes next. Its post may not be redirected to another site. */
export function pageAfter(ticket: Ticket): string {
  const { token } = ticket.registration;
  return ownPaymentOf(ticket)?.url ? payPath(token) : ticketPath(token);
}

/** The ticket with a checkout, if it is to be paid by card. */
function withCheckout({ _id }: Registration): Promise<PricedTicket> {
  return serialise(`checkout:${_id}`, async () => {
    const ticket = await requirePriced(_id);
    if (ticket.payment.checkout || !takesCard(ticket, ticket.payment)) return ticket;
    await openCheckout(ticket);
    return requirePriced(_id);
  });
}

/** The seats are held either way, so if the provider fails the buyer tries again from the ticket. */
async function readyToPay(ticket: Ticket): Promise<Ticket> {
  if (ticket.registration.payment?.method !== 'card') return ticket;
  return withCheckout(ticket.registration).catch((error: unknown) => {
    if (isRefusal(error)) return requirePriced(ticket.registration._id);
    throw error;
  });
}

/** What someone who has just registered is told, and the page that they go to next. */
export async function outcomeOfBooking(booked: Ticket) {
  const ticket = await readyToPay(booked);
  const { status, token } = ticket.registration;
  const payment = ownPaymentOf(ticket) ?? undefined;
  return { registration: { status, token, payment }, page: pageAfter(ticket) };
}

/** The holder sets out to pay, perhaps in another way than they first chose. */
export async function startPaying({ _id }: Registration, locale: Locale, method?: PaymentMethod) {
  await reconcile(_id);
  const held = await requirePriced(_id);
  const { registration, event, payment } = held;
  if (!isActive(registration.status)) throw hasEnded(registration);
  // A second click, or the way back from the provider, finds it done.
  if (isPaid(payment)) return held;
  if (registration.status !== 'awaiting_payment')
    throw new Refusal(
      409,
      registration.status === 'confirmed' ? 'nothing_to_pay' : 'not_yet_payable',
    );
  const over = whyOver(event);
  if (over) throw over;

  if (method && method !== payment.method) {
    await checkedMethod(event, payment, method, locale);
    await settleSeats(event._id, { registrationId: _id, action: 'switchMethod', method });
    await reconcile(_id);
  }
  const ticket = await withCheckout(registration);
  if (takesCard(ticket, ticket.payment) && !ownPaymentOf(ticket)?.url)
    throw new Refusal(503, 'card_unavailable', { headers: { 'Retry-After': '60' } });
  return ticket;
}
