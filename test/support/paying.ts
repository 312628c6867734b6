import { setStripeKey } from '@/lib/features/payees/commands';
import { nextPaymentDue, reconcileDue } from '@/lib/features/payments/reconcile';
import { signedIn } from './people';
import { eventWithTickets } from './tickets';
import { setClock } from './world';

export const IBAN = 'DE89370400440532013000';

/** Moves the clock on, and runs the payments job until nothing is due. */
export async function after(ms: number) {
  setClock(Date.now() + ms);
  while (await nextPaymentDue()) await reconcileDue();
}

/** An event whose seats cost 20 euros, with an owner who can be paid in every way. */
export async function pricedEvent(site, stripe, fields = {}) {
  const organiser = await signedIn(site);
  const account = stripe.newAccount();
  await organiser.request('PUT', '/api/account/payments', { iban: IBAN, holder: 'The Choir' });
  await setStripeKey(organiser.id, account.key);
  const event = await eventWithTickets(site, organiser, {
    currency: 'EUR',
    paymentMethods: ['door', 'transfer', 'card'],
    ticketTypes: [{ name: 'Seat', price: 2000 }],
    ...fields,
  });

  async function buy(paymentMethod, party = {}) {
    const ticket = await event.join({ paymentMethod, ...party });
    /** As the organiser reads it, which asks the card provider nothing. */
    const listed = async () =>
      (await organiser.all(`${event.api}/registrations`, 'registrations')).find(
        ({ id }) => id === ticket.id,
      );
    const startPaying = (body = {}) => site.visitor().post(`${ticket.path}/payment`, body);
    return {
      ...ticket,
      listed,
      startPaying,
      status: async () => (await listed()).status,
      money: async () => (await listed()).payment,
      checkout: async () => (await startPaying()).json.payment.url,
    };
  }

  async function paid(method, party = {}) {
    const ticket = await buy(method, party);
    if (method === 'card') stripe.pay(await ticket.checkout());
    await (method === 'card' ? ticket.read() : ticket.manage({ action: 'paid' }));
    return ticket;
  }

  const register = (party) => site.visitor().register(event.slug, party);
  return { ...event, organiser, account, buy, paid, register };
}
