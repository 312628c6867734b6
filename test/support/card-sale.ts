import { jobs } from '@/lib/tools/server/jobs';
import { signedIn } from './people';
import { connectStripe } from './stripe';
import { setClock } from './world';

/** An event whose tickets cost €20 by card, with an owner and a Stripe account of its own. */
export async function cardSale(site, stripe, fields = {}) {
  const owner = await signedIn(site, { verified: true });
  const account = await connectStripe(owner, stripe);
  const { slug } = await owner.createEvent({
    currency: 'EUR',
    paymentMethods: ['card'],
    ticketTypes: [{ name: 'Seat', price: 2000 }],
    ...fields,
  });
  const ticket = async ({ token }) =>
    (await site.visitor().get(`/api/tickets/${token}`)).json.registration;
  const stored = async ({ id }) =>
    (await owner.all(`/api/events/${slug}/registrations`, 'registrations')).find(
      (each) => each.id === id,
    );

  async function hold(details = {}) {
    const order = { ticketType: 'seat', paymentMethod: 'card', ...details };
    const { registration } = (await site.visitor().register(slug, order)).json;
    return { ...registration, id: (await ticket(registration)).id, url: registration.payment?.url };
  }

  async function buy() {
    const buyer = await hold();
    stripe.pay(buyer.url);
    await wait(60_000);
    return buyer;
  }

  const act = ({ id }, body) => owner.patch(`/api/events/${slug}/registrations/${id}`, body);
  /** `stored` is the organiser's view, and reading it asks Stripe nothing. */
  return { owner, account, slug, hold, buy, stored, act };
}

/** Moves the clock on, and runs the jobs about money that are then due. */
export async function wait(milliseconds: number) {
  setClock(Date.now() + milliseconds);
  for (const { name, hasWork, run } of jobs)
    if (['payments', 'card audit'].includes(name) && (await hasWork())) await run();
}
