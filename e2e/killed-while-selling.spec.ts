import { newAddress } from '@/test/support/client';
import { connectStripe, FakeStripe } from '@/test/support/stripe';
import { expect, test } from './support/fixtures';

test('300 buyers, 50 seats and two SIGKILLs: nothing is oversold, charged twice or lost', async ({
  startSite,
}) => {
  test.slow();
  const stripe = await new FakeStripe().start();
  // All buyers come from one address, which could otherwise hold only half of the seats unpaid.
  const site = await startSite({ STRIPE_API_URL: stripe.url, TURNOUT_RATE_LIMIT: 'off' });
  const owner = await site.organiser();
  const account = await connectStripe(owner, stripe);
  const { slug } = await owner.createEvent({
    capacity: 50,
    currency: 'EUR',
    paymentMethods: ['card'],
    ticketTypes: [{ name: 'Seat', price: 2000 }],
  });

  // The first kill comes while pages are being opened, and the second while payments are recorded.
  const kills = [() => account.sessions.length >= 20, () => account.paid.length >= 40];
  let restarting = null;
  let interrupted = 0;
  /** As a buyer would, it sends a request again if that got no answer. */
  async function insist(request) {
    for (;;) {
      await restarting;
      const answer = request().catch(() => null);
      if (!restarting && kills[0]?.()) {
        kills.shift();
        restarting = site.restart('SIGKILL').then(() => (restarting = null));
      }
      if (await answer) return answer;
      interrupted++;
    }
  }

  const buyers = Array.from({ length: 300 }, (_, n) => ({ n, email: newAddress() }));
  const queue = [...buyers];
  async function buy(buyer) {
    const { n, email } = buyer;
    const visitor = site.visitor();
    const order = { name: 'Buyer', email, ticketType: 'seat', paymentMethod: 'card' };
    const { json } = await insist(() =>
      visitor.post(`/api/events/${slug}/registrations`, order, { 'idempotency-key': email }),
    );
    const { status, token, payment } = json.registration;
    buyer.expected = status === 'awaiting_payment' ? 'confirmed' : status;
    if (status !== 'awaiting_payment') return;

    // They pay on every page that they are ever given, and a third of them never come back.
    const clickPay = () => insist(() => visitor.post(`/api/tickets/${token}/payment`, {}));
    for (const url of [payment.url, (await clickPay()).json.payment.url]) if (url) stripe.pay(url);
    if (n % 3 === 0) return;
    const again = (await clickPay()).json.payment.url;
    if (again) stripe.pay(again);
    await insist(() => visitor.get(`/tickets/${token}`));
  }
  await Promise.all(
    Array.from({ length: 20 }, async () => {
      while (queue.length > 0) await buy(queue.shift());
    }),
  );
  await restarting;
  expect(kills).toEqual([]);
  expect(interrupted).toBeGreaterThan(0);

  await expect(async () => {
    const stored = await owner.all(`/api/events/${slug}/registrations?limit=100`, 'registrations');
    expect(
      stored.map(({ email, status, payment }) => [email, status, payment.paid]).sort(),
    ).toEqual(
      buyers
        .map(({ email, expected }) => [email, expected, expected === 'confirmed' ? 2000 : 0])
        .sort(),
    );
    const payers = account.paid.map(({ metadata }) => metadata.registrationId);
    const seated = stored.filter(({ status }) => status === 'confirmed').map(({ id }) => id);
    expect(payers.sort()).toEqual(seated.sort());
  }).toPass({ timeout: 90_000 });
  expect(await owner.seats(slug)).toMatchObject({ taken: 50, waitlisted: 250 });
  expect([account.balance, account.refunds]).toEqual([50 * 2000, []]);
  stripe.stop();
});
