import { events } from '@/lib/features/events/schema';
import { answerCharge } from '@/lib/features/payments/answer-charge';
import { withCardCharge } from '@/lib/features/payments/checkout';
import { findPricedTicket } from '@/lib/features/payments/reconcile';
import { updatePayment } from '@/lib/features/payments/update';
import { registrations } from '@/lib/features/registrations/schema';
import { DAY } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { after, pricedEvent } from '@/test/support/paying';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

// Two instances share the database, but do not take turns as the calls within one process do.
jest.mock('../../lib/platform/jobs/serialise', () => ({
  serialise: (_key, work) => Promise.resolve().then(work),
}));

const site = serveApi();
const stripe = serveStripe();
afterEach(() => jest.restoreAllMocks());

/** Holds up the first call that `matches`. Resolves, once it has been made, to what lets it go on. */
function pauseAt(collection, method, matches?): Promise<() => void> {
  const real = collection[method];
  return new Promise((reached) => {
    const spy = jest.spyOn(collection, method).mockImplementation(async (...args) => {
      if (!matches || matches(...args)) {
        spy.mockRestore();
        await new Promise((resume) => reached(resume));
      }
      return real(...args);
    });
  });
}

const claimsSeats = (_filter, { $set }) => $set.seats?.moves.length > 0;

test.each([
  ['before', () => pauseAt(events, 'updateOne', claimsSeats), ['expired', 2000]],
  [
    'after',
    () => pauseAt(registrations, 'bulkWrite', (moves) => moves.length > 0),
    ['confirmed', 0],
  ],
])(
  'late money gets a seat or a refund, not both, when a second instance stalls %s claiming a freed seat',
  async (_, stall, expected) => {
    const event = await pricedEvent(site, stripe, { capacity: 1 });
    const late = await event.buy('card');
    await after(DAY);
    const other = await event.buy('door');
    await updatePayment(await findPricedTicket(late.id), (payment) =>
      withCardCharge(payment, 'pi_late', 2000),
    );
    const ticket = await findPricedTicket(late.id);

    const foundFull = pauseAt(registrations, 'updateOne', (_filter, { $set }) => $set.payment);
    const first = answerCharge(ticket);
    const resumeFirst = await foundFull;
    await other.cancel();
    const foundSeat = stall();
    const second = answerCharge(ticket);
    const resumeSecond = await foundSeat;
    resumeFirst();
    await first;
    resumeSecond();
    await second;

    const { status, payment } = await late.listed();
    expect([status, payment.owed]).toEqual(expected);
    const again = await event.register({ email: late.email, paymentMethod: 'door' });
    expect(again.status).toBe(status === 'confirmed' ? 200 : 201);
  },
);

describe('an event is not deleted from under a booking', () => {
  test('that is made after the check for money', async () => {
    const event = await pricedEvent(site, stripe);
    const checked = pauseAt(events, 'deleteOne');
    const deletion = event.organiser.delete(event.api);
    const resume = await checked;
    const ticket = await event.buy('transfer');
    resume();
    expect(outcomeOf(await deletion)).toBe('409 money_outstanding');
    expect(await ticket.status()).toBe('awaiting_payment');
  });

  test('whose seats are counted, but not yet written to it', async () => {
    const event = await pricedEvent(site, stripe);
    const counted = pauseAt(registrations, 'bulkWrite', (moves) => moves.length > 0);
    const booking = event.register({ paymentMethod: 'transfer' });
    const resume = await counted;
    const deletion = await event.organiser.delete(event.api);
    resume();
    expect([outcomeOf(deletion), outcomeOf(await booking)]).toEqual([
      '409 money_outstanding',
      '201',
    ]);
  });
});
