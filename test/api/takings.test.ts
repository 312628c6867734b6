import { parse } from 'csv-parse/sync';
import { loadReceiptPage } from '@/lib/screens/tickets/receipt-page';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveStripe } from '@/test/support/serve-stripe';
import { connectStripe } from '@/test/support/stripe';
import { eventWithTickets, outcomeOf } from '@/test/support/tickets';
import { findEvent } from '@/lib/features/events/queries';
import { listOutstanding } from '@/lib/features/takings/outstanding';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';

const stripe = serveStripe();
const site = serveApi();
let organiser, account;

beforeAll(async () => {
  organiser = await signedIn(site, { name: 'Olga Owner' });
  await organiser.request('PUT', '/api/account/payments', { iban: 'DE89370400440532013000' });
  account = await connectStripe(organiser, stripe);
});

async function workshop(fields = {}) {
  const event = await eventWithTickets(site, organiser, {
    start: `${inDays(30)}T10:00`,
    currency: 'EUR',
    paymentMethods: ['card', 'transfer', 'door'],
    refundUntilHours: 48,
    ticketTypes: [
      { name: 'Early', price: 1999 },
      { name: 'Late', price: 3000 },
    ],
    discountCodes: [{ code: 'FRIEND', percent: 10 }],
    ...fields,
  });

  async function buy(paymentMethod: string, party = {}) {
    const ticket = await event.join({ ticketType: 'early', paymentMethod, ...party });
    const token = ticket.path.split('/').at(-1);
    const page = () => loadTicketPage(token, 'en');
    async function pay() {
      if (paymentMethod !== 'card') return ticket.manage({ action: 'paid' });
      const start = () => site.visitor().post(`${ticket.path}/payment`, {});
      stripe.pay((await start()).json.payment.url);
      return start();
    }
    return { ...ticket, token, page, pay };
  }

  async function bought(paymentMethod: string, party = {}) {
    const ticket = await buy(paymentMethod, party);
    await ticket.pay();
    return ticket;
  }

  const totals = async () => (await organiser.get(`${event.api}/payments`)).json;
  const outstanding = async () => listOutstanding(await findEvent(event.slug));
  async function csv(path: string, delimiter = ',') {
    const { text } = await organiser.get(event.api + path);
    return parse(text, { bom: true, columns: true, delimiter });
  }
  return { ...event, buy, bought, totals, outstanding, csv };
}

const cents = (rows, column: string) =>
  rows.reduce((sum, row) => sum + Math.round(100 * Number(row[column].replace(',', '.'))), 0);

test('the totals and both files agree, through refunds, an erasure and a new price', async () => {
  const event = await workshop();
  const byCard = await event.bought('card', { guests: 1, discountCode: 'friend' });
  const leaving = await event.bought('transfer', { name: 'Lena Leaves', ticketType: 'late' });
  await event.bought('door', { name: '=SUM(A1)' });
  await event.buy('transfer');
  await byCard.manage({ action: 'refund', amount: 500 });
  await leaving.cancel();
  await event.edit({
    ticketTypes: [
      { id: 'early', name: 'Early', price: 5 },
      { id: 'late', name: 'Late' },
    ],
  });

  const before = await event.totals();
  expect(before.total).toEqual({
    received: 8597,
    refunded: 500,
    net: 8097,
    due: 1999,
    owed: 3000,
    refundable: 5097,
  });

  await leaving.manage({ action: 'repaid' });
  await organiser.delete(`${event.api}/registrations/${leaving.id}`);
  const { total, byType, byMethod } = await event.totals();
  expect(total).toMatchObject({ received: 8597, refunded: 3500, net: 5097, owed: 0 });
  expect(byType).toMatchObject([
    { name: 'Early', seats: 4, received: 5597, refunded: 500 },
    { name: 'Late', seats: 0, received: 3000, refunded: 3000 },
  ]);
  expect(byMethod.map(({ method, net }) => [method, net])).toEqual([
    ['door', 1999],
    ['transfer', 0],
    ['card', 3098],
  ]);

  for (const path of ['/payments', '/registrations']) {
    const rows = await event.csv(`${path}?format=csv`);
    expect([cents(rows, 'Received'), cents(rows, 'Refunded')]).toEqual([8597, 3500]);
    expect(JSON.stringify(rows)).not.toMatch(/Lena|"=SUM/);
  }
  const german = await event.csv('/payments?format=csv&locale=de&separator=semicolon', ';');
  expect(german[0]).toMatchObject({ Eingenommen: '35,98', Rabattcode: 'FRIEND', Währung: 'EUR' });
});

test('a free event has no totals, and no columns for money', async () => {
  const event = await workshop({ ticketTypes: [], currency: null, discountCodes: [] });
  await event.join();
  expect(await event.totals()).toMatchObject({
    currency: null,
    total: { received: 0 },
    byType: [],
  });
  expect((await event.csv('/registrations?format=csv'))[0]).not.toHaveProperty('Received');
});

test('failed refunds and transfers to repay stay listed, and count only once finished', async () => {
  const event = await workshop();
  const [byCard, byTransfer] = [await event.bought('card'), await event.bought('transfer')];
  account.refundsAre = 'failed';
  await event.edit({ status: 'cancelled' });
  await organiser.post(`${event.api}/refunds`, {});
  await byCard.manage({ action: 'refund' });
  account.refundsAre = 'succeeded';
  const states = async () => (await event.outstanding()).refunds.map(({ state }) => state).sort();
  expect(await states()).toEqual(['failed', 'owed']);
  expect((await event.totals()).total).toMatchObject({ refunded: 0, owed: 3998, refundable: 0 });
  expect((await byCard.page()).payment).toMatchObject({ refundOwed: '€19.99', refunded: null });

  await byCard.manage({ action: 'retry_refund' });
  await byTransfer.manage({ action: 'repaid' });
  expect(await states()).toEqual([]);
  expect((await event.totals()).total).toMatchObject({ net: 0, owed: 0 });
});

test('a receipt comes with the payment, and keeps the price that was paid', async () => {
  const event = await workshop();
  const ticket = await event.buy('transfer', { guests: 1, discountCode: 'FRIEND' });
  expect(await loadReceiptPage(ticket.token, 'en')).toBeNull();
  await ticket.pay();
  await ticket.manage({ action: 'refund', amount: 98 });
  await event.edit({
    ticketTypes: [{ id: 'early', name: 'Early', price: 9900 }],
    discountCodes: [],
  });
  expect(await loadReceiptPage(ticket.token, 'en')).toMatchObject({
    seller: 'Olga Owner',
    seats: { count: 2, type: 'Early', price: '€19.99' },
    full: '€39.98',
    discount: { code: 'FRIEND', off: '-€4.00' },
    total: '€35.98',
    movements: [{ amount: '€35.98' }, { amount: '-€0.98' }],
    net: '€35.00',
  });
});

test('a ticket says what cancelling would bring back', async () => {
  const event = await workshop();
  const ticket = await event.bought('door');
  expect((await ticket.page()).payment.backOnCancel).toBe('€19.99');
  const late = await workshop({ refundUntilHours: 40 * 24 });
  expect((await (await late.bought('door')).page()).payment).toMatchObject({
    backOnCancel: null,
    refundable: '€19.99',
  });
});

test('only a transfer in euros has a code for banking apps', async () => {
  const { transfer } = (await (await (await workshop({ currency: 'CHF' })).buy('transfer')).page())
    .payment;
  expect(transfer).toMatchObject({
    iban: 'DE89 3704 0044 0532 0130 00',
    decimal: '19.99',
    qrCode: null,
  });
});

test('the door sees what is due, records it once, and can take back only its own', async () => {
  const event = await workshop();
  const staff = await signedIn(site);
  await join(organiser, event.slug, staff, 'door');
  const door = `${event.api}/check-ins`;
  const setPaid = ({ id }, paid: boolean) => staff.patch(`${door}/${id}`, { paid });

  const atDoor = await event.buy('door', { guests: 1 });
  expect((await staff.post(door, { code: atDoor.id })).json.guest.payment.due).toBe(3998);
  await Promise.all([setPaid(atDoor, true), setPaid(atDoor, true)]);
  expect((await event.totals()).total.received).toBe(3998);
  expect((await setPaid(atDoor, false)).json.guest.payment).toMatchObject({
    due: 3998,
    paidAtDoor: false,
  });

  const unpaid = await event.buy('transfer');
  expect(outcomeOf(await staff.post(door, { code: unpaid.id }))).toBe(
    '409 ticket_awaiting_payment',
  );
  expect((await setPaid(unpaid, true)).json.guest).toMatchObject({
    status: 'confirmed',
    payment: { due: 0 },
  });

  const transferred = await event.bought('transfer');
  expect(outcomeOf(await setPaid(transferred, false))).toBe('409 not_paid_at_door');
  const gone = await event.buy('door');
  await gone.cancel();
  expect(outcomeOf(await setPaid(gone, true))).toBe('409 ticket_cancelled');
  expect((await event.totals()).byMethod.map(({ received }) => received)).toEqual([1999, 1999, 0]);
});
