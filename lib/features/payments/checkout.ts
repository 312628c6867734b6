import { cardProviderOf, type CardProvider } from '@/lib/features/payees/card-provider';
import { ticketPath } from '@/lib/features/registrations/paths';
import { isPaid, type Charge, type Payment } from '@/lib/features/registrations/payment';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteLink } from '@/lib/platform/http/site-link';
import { log } from '@/lib/platform/log/log';
import { DAY } from '@/lib/platform/time/clock-time';
import { updatePayment, type PricedTicket } from './update';

/** A checkout that nobody can ask about must not keep its event from being deleted for ever. */
const GIVE_UP_AFTER_MS = 30 * DAY;

/** Undefined if the provider gave no answer. Nothing is concluded from that: it is asked again. */
export async function askProvider<Answer>(
  { event, registration }: Ticket,
  question: (provider: CardProvider) => Promise<Answer>,
): Promise<Answer | undefined> {
  try {
    const provider = await cardProviderOf(event.ownerId);
    return provider ? await question(provider) : undefined;
  } catch (error) {
    log().warn({ error, registrationId: registration._id }, 'card provider gave no answer');
    return undefined;
  }
}

/** Whether the holder is to be led to the card provider now. */
export function takesCard({ event, registration: { status } }: Ticket, payment: Payment): boolean {
  const { method, dueAt } = payment;
  const isHeld = status === 'awaiting_payment' && dueAt !== null && dueAt > new Date();
  return isHeld && method === 'card' && event.status === 'published' && !isPaid(payment);
}

/**
 * Nobody learns a checkout's address before it is stored. So one that a crash or a race leaves
 * unrecorded can never be paid.
 */
export async function openCheckout(ticket: PricedTicket): Promise<void> {
  const { event, registration } = ticket;
  const { _id: registrationId, email, locale, token } = registration;
  const { amount, currency, reference, dueAt } = ticket.payment;
  if (!dueAt) return;
  const buyer = { registrationId, email, locale, returnUrl: siteLink(locale, ticketPath(token)) };
  const order = { eventId: event._id, title: event.title, amount, currency, reference, dueAt };
  const provider = await cardProviderOf(event.ownerId);
  if (!provider) throw new Refusal(409, 'card_not_possible');
  const opened = await provider.open({ ...buyer, ...order });

  const checkout = { id: opened.id, url: opened.url, amount, openedAt: new Date() };
  await updatePayment(ticket, (payment, latest) => {
    const isWanted = takesCard({ event, registration: latest }, payment);
    return isWanted && !payment.checkout && payment.amount === amount ? { checkout } : null;
  });
}

/** Null if the payment is already known. */
export function withCardCharge({ charges }: Payment, id: string, amount: number) {
  if (charges.some((charge) => charge.id === id)) return null;
  const charge: Charge = { id, method: 'card', amount, at: new Date(), unanswered: true };
  return { charges: [...charges, charge] };
}

/** Notes what has become of the checkout, and closes it first if it is no longer to be paid. */
export async function followCheckout(ticket: PricedTicket): Promise<boolean> {
  const { checkout, amount } = ticket.payment;
  if (!checkout) return false;
  const isWanted = takesCard(ticket, ticket.payment) && checkout.amount === amount;
  const answer = await askProvider(ticket, (provider) =>
    isWanted ? provider.ask(checkout.id) : provider.close(checkout.id),
  );
  const isGivenUp = !answer && Date.now() - checkout.openedAt.getTime() > GIVE_UP_AFTER_MS;
  if ((!answer && !isGivenUp) || answer?.state === 'open') return false;

  await updatePayment(ticket, (payment) => {
    if (payment.checkout?.id !== checkout.id) return null;
    const paid =
      answer?.state === 'paid' && withCardCharge(payment, answer.paymentId, answer.amount);
    return { ...paid, checkout: null };
  });
  return true;
}
