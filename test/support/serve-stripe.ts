import { forgetSettings } from '@/lib/platform/config/settings';
import { FakeStripe } from './stripe';

/** A fake Stripe for the Jest tests of one file. */
export function serveStripe() {
  const stripe = new FakeStripe();
  beforeAll(async () => {
    process.env.STRIPE_API_URL = (await stripe.start()).url;
    forgetSettings();
  });
  afterEach(() => Object.assign(stripe, { down: false, ahead: 0 }));
  afterAll(() => stripe.stop());
  return stripe;
}

/** What a card provider's `open` takes. */
export const cardOrder = (fields = {}) => ({
  registrationId: 'registration',
  eventId: 'event',
  reference: 'K7M2QX9A',
  title: 'Winter concert',
  amount: 1250,
  currency: 'EUR',
  email: 'buyer@example.org',
  locale: 'de',
  returnUrl: 'https://events.example.org/de/tickets/token',
  dueAt: new Date(Date.now() + 30 * 60_000),
  ...fields,
});
