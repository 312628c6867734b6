import { DAY } from '@/lib/platform/time/clock-time';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { after, pricedEvent } from '@/test/support/paying';
import { signedIn } from '@/test/support/people';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const stripe = serveStripe();
let administrator;
beforeAll(async () => {
  administrator = await signedIn(site, { administrator: true });
});

const suspend = ({ organiser }, suspended = true) =>
  administrator.patch(`/api/admin/accounts/${organiser.id}`, { suspended });

test('a ticket does not show the bank account of an owner who is suspended', async () => {
  const event = await pricedEvent(site, stripe);
  const { token } = (await event.register({ paymentMethod: 'transfer' })).json.registration;
  const shown = async () => (await loadTicketPage(token, 'en')).payment;
  await suspend(event);
  expect(await shown()).toMatchObject({ transfer: null, otherMethods: [] });
  await suspend(event, false);
  expect((await shown()).transfer.holder).toBe('The Choir');
});

test('attendees can have a refund once an administrator cancels a suspended owner’s event', async () => {
  const event = await pricedEvent(site, stripe);
  const ticket = await event.paid('card');
  await suspend(event);
  await administrator.patch(event.api, { status: 'cancelled' });
  await ticket.cancel();
  expect(event.account.balance).toBe(0);
});

test('a cancelled event still owes its money once its owner is suspended', async () => {
  const event = await pricedEvent(site, stripe, { start: `${inDays(2)}T18:00` });
  const leaving = await event.paid('card');
  await event.paid('card');
  await event.edit({ status: 'cancelled' });
  await suspend(event);
  await leaving.cancel();
  expect(event.account.balance).toBe(2000);
  await after(4 * DAY);
  expect(outcomeOf(await administrator.delete(event.api))).toBe('409 money_outstanding');
});

test.each(['before', 'after'])(
  'an administrator refunds everyone for an event cancelled %s its owner’s suspension, and for no other owner',
  async (when) => {
    const event = await pricedEvent(site, stripe);
    await event.paid('card');
    const refund = async () => outcomeOf(await administrator.post(`${event.api}/refunds`));
    const cancel = () => administrator.patch(event.api, { status: 'cancelled' });
    if (when === 'before') await cancel();
    expect(await refund()).toBe('403 forbidden');
    await suspend(event);
    if (when === 'after') {
      expect(await refund()).toBe('409 event_not_cancelled');
      await cancel();
    }
    expect(await refund()).toBe('200');
    await after(0);
    expect(event.account.balance).toBe(0);
    expect(outcomeOf(await administrator.delete(event.api))).toBe('204');
  },
);
