import { jobs } from '@/lib/tools/server/jobs';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';

const mockLoaded = jest.fn();
jest.mock('stripe', () => {
  mockLoaded();
  throw new Error('Stripe’s SDK was loaded');
});
const site = serveApi();

test('Stripe’s SDK is not loaded until someone enters a key', async () => {
  const owner = await signedIn(site);
  const save = (fields) => owner.request('PUT', '/api/account/payments', fields);
  await save({ iban: 'DE89370400440532013000' });
  const { slug } = await owner.createEvent({
    currency: 'EUR',
    paymentMethods: ['transfer'],
    ticketTypes: [{ name: 'Free' }, { name: 'Seat', price: 2000 }],
  });
  for (const ticketType of ['free', 'seat'])
    expect((await owner.register(slug, { ticketType })).status).toBe(201);
  for (const { hasWork, run } of jobs) if (await hasWork?.()) await run();
  expect(mockLoaded).not.toHaveBeenCalled();

  await save({ stripeKey: 'sk_test_any' });
  expect(mockLoaded).toHaveBeenCalled();
});
