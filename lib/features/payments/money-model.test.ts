import fc from 'fast-check';
import { events } from '@/lib/features/events/schema';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { registrations } from '@/lib/features/registrations/schema';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { MoneyModel, PRICE } from '@/test/support/money-model';
import { after, pricedEvent } from '@/test/support/paying';
import { serveStripe } from '@/test/support/serve-stripe';
import { setClock } from '@/test/support/world';

const site = serveApi();
const stripe = serveStripe();
const CODE_USES = 2;

const often = (weight, action, details = {}) => ({
  weight,
  arbitrary: fc.record({ action: fc.constant(action), which: fc.nat(30), ...details }),
});
const anyStep = fc.oneof(
  often(6, 'register', {
    person: fc.nat(9),
    size: fc.constantFrom(1, 1, 2),
    method: fc.constantFrom('card', 'card', 'transfer', 'transfer', 'door'),
    hasCode: fc.boolean(),
  }),
  often(7, 'pay'),
  often(2, 'cancel', { byOrganiser: fc.boolean() }),
  often(2, 'refund', { amount: fc.constantFrom(undefined, 300, 700) }),
  often(2, 'wait', { ms: fc.constantFrom(HOUR, 2 * DAY, 8 * DAY) }),
);

/** Each makes a request, and makes the model follow. */
const actions = {
  async register({ model, event }, { person, size, method, hasCode }) {
    const email = `${person}@example.org`;
    const discountCode = hasCode ? 'HALF' : undefined;
    const { status, json } = await event.register({
      email,
      guests: size - 1,
      paymentMethod: method,
      discountCode,
    });
    const isUsedUp = hasCode && model.codeUses() >= CODE_USES;
    expect(status).toBe(model.holderOf(person) ? 200 : isUsedUp ? 422 : 201);
    if (status !== 201) return;
    const path = `/api/tickets/${json.registration.token}`;
    const party = { person, size, method, hasCode, path, type: 'seat', paid: 0, back: 0 };
    model.parties.push(party);
    model.set(party, 'waitlisted');
    model.serve();
    if (model.isHeld(party) && method === 'card') party.dueAt = Date.now() + 30 * MINUTE;
  },
  async pay({ model, party, manage }) {
    if (party.method === 'card') {
      const url = (await site.visitor().post(`${party.path}/payment`, {})).json.payment?.url;
      expect(Boolean(url)).toBe(model.isHeld(party));
      if (!url) return;
      stripe.pay(url);
      await after(MINUTE);
    } else {
      await manage({ action: 'paid' });
      if (party.status === 'waitlisted' || party.paid > 0) return;
    }
    model.receive(party);
  },
  async cancel({ model, party, manage, refunds }, { byOrganiser }) {
    await (byOrganiser ? manage({ action: 'cancel' }) : site.visitor().delete(party.path));
    model.leave(party, byOrganiser || refunds);
  },
  async refund({ party, manage }, { amount }) {
    const isPossible = party.paid > 0 && (amount ?? 0) <= party.paid - party.back;
    expect((await manage({ action: 'refund', amount })).status === 200).toBe(isPossible);
    if (isPossible) party.back = amount ? party.back + amount : party.paid;
  },
  wait: (_, { ms }) => after(ms),
};

/** What the clock does by itself: holds end, and whoever moves up is given time. */
function passTime(model) {
  for (const party of model.parties.filter(model.isHeld))
    if (party.dueAt <= Date.now()) model.expire(party);
  model.serve();
  for (const party of model.parties.filter(model.isHeld))
    party.dueAt ??= Date.now() + (party.method === 'card' ? DAY : 7 * DAY);
}

test('money taken minus money refunded is what the registrations say, and the seats are right', async () => {
  const steps = fc.array(anyStep, { minLength: 35, maxLength: 40 });
  const seen = new Set();
  const start = Date.now();
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 2, max: 5 }),
      fc.boolean(),
      steps,
      async (capacity, refunds, steps) => {
        setClock(start);
        const model = new MoneyModel(capacity);
        const event = await pricedEvent(site, stripe, {
          capacity,
          start: inDays(300),
          ticketTypes: [{ name: 'Seat', price: PRICE }],
          discountCodes: [{ code: 'HALF', percent: 50, maxUses: CODE_USES }],
          refundUntilHours: refunds ? 0 : null,
        });
        const { _id: eventId } = await events.findOne({ slug: event.slug });
        // The organiser's session would not outlive all the waiting.
        const { token } = (await event.organiser.post('/api/account/tokens', { name: 'Model' }))
          .json;
        let stored = [];
        for (const step of steps) {
          const n = step.which % stored.length;
          if (!stored[n] && ['pay', 'cancel', 'refund'].includes(step.action)) continue;
          const manage = (body) =>
            site.visitor().patch(`${event.api}/registrations/${stored[n].id}`, body, {
              authorization: `Bearer ${token.secret}`,
            });
          await actions[step.action](
            { model, event, refunds, manage, party: model.parties[n] },
            step,
          );
          await after(0);
          passTime(model);

          stored = (await registrations.find({ eventId }, { sort: { _id: 1 } }).toArray()).map(
            toAttendee,
          );
          expect(
            stored.map(({ status, payment: { paid, refunded, owed } }) => [
              status,
              paid,
              refunded + owed,
            ]),
          ).toEqual(model.parties.map((party) => [model.statusOf(party), party.paid, party.back]));
          const byCard = stored.filter(({ payment }) => payment.method === 'card');
          expect(
            byCard.reduce((sum, { payment }) => sum + payment.paid - payment.refunded, 0),
          ).toBe(event.account.balance);
          expect((await event.seats()).taken).toBe(model.taken());
          for (const { status, payment } of stored) seen.add(`${status} ${payment.paid > 0}`);
        }
        await registrations.deleteMany({ eventId });
      },
    ),
    { seed: 19, numRuns: 6, endOnFailure: true },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['expired true', 'cancelled true', 'waitlisted false']),
  );
});

test('a crash at any write between the money and the seat loses neither', async () => {
  for (let crashAt = 1, hasCrashed = true; hasCrashed; crashAt++) {
    const event = await pricedEvent(site, stripe, { capacity: 1, refundUntilHours: 0 });
    const ticket = await event.buy('card');
    stripe.pay(await ticket.checkout());
    let writes = 0;
    for (const [collection, method] of [
      [registrations, 'updateOne'],
      [registrations, 'findOneAndUpdate'],
      [registrations, 'bulkWrite'],
      [events, 'updateOne'],
    ]) {
      const write = collection[method];
      jest
        .spyOn(collection, method)
        .mockImplementation((...args) =>
          ++writes >= crashAt ? Promise.reject(new Error('crash')) : write(...args),
        );
    }
    await site.visitor().get(ticket.path);
    await ticket.cancel();
    jest.restoreAllMocks();
    hasCrashed = writes >= crashAt;

    await sweepSeats();
    await after(HOUR);
    const { status, payment } = await ticket.listed();
    const kept = status === 'confirmed' ? 2000 : 0;
    expect([crashAt, payment.paid, payment.refunded, event.account.balance]).toEqual([
      crashAt,
      2000,
      2000 - kept,
      kept,
    ]);
  }
});
