import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cardProviderOf } from '@/lib/features/payees/card-provider';
import { setStripeKey } from '@/lib/features/payees/commands';
import { locales } from '@/lib/platform/i18n/locales';
import { stripeWith, tryKey } from '@/lib/platform/stripe/client';
import { paidCheckoutsSince, failedRefundsSince } from '@/lib/platform/stripe/lists';
import { cardOrder, serveStripe } from './support/serve-stripe';
import { stripeRoutes } from './support/stripe-account';

// stripe-mock checks requests against Stripe's own description of its API, but keeps no state. So
// the SDK first talks to the fake, and each request that it made is then sent there as it was.

const named = process.env.STRIPE_MOCK_BINARY;
const binary = named || 'stripe-mock';
const withMock = named || spawnSync(binary, ['-version']).status === 0 ? describe : describe.skip;
const stripe = serveStripe();

withMock('stripe-mock', () => {
  let mock, mockUrl;

  beforeAll(async () => {
    // Without an address for HTTPS too, it would serve that on every interface.
    const flags = ['-http-addr', '127.0.0.1:0', '-https-addr', '127.0.0.1:0'];
    mock = spawn(binary, [...flags, '-strict-version-check']);
    let output = '';
    mockUrl = await new Promise((resolve, reject) => {
      mock.on('error', reject).on('exit', () => reject(new Error(output)));
      mock.stdout.on('data', (chunk) => {
        const address = /HTTP at address: (\S+)\n/.exec((output += chunk));
        if (address) resolve(`http://${address[1]}`);
      });
    });
  });
  afterAll(async () => mock.kill() && once(mock, 'exit'));

  beforeAll(async () => {
    const { key } = stripe.newAccount();
    await tryKey(stripeWith(key));
    await setStripeKey('owner', key);
    const provider = await cardProviderOf('owner');
    for (const locale of locales) await provider.open(cardOrder({ locale }));
    const unusual = { locale: 'eo', email: 'käufer@bücher.example', title: '東京'.repeat(100) };
    await provider.close((await provider.open(cardOrder(unusual))).id);
    const { id, url } = await provider.open(cardOrder());
    stripe.pay(url);
    const paid = await provider.ask(id);
    await provider.refund({ ...paid, id: 'refund', key: 'key', registrationId: 'registration' });
    for (const list of [paidCheckoutsSince, failedRefundsSince])
      await list(stripeWith(key), new Date(0));
  });

  async function replay({ method, url, headers, body }, otherHeaders = {}) {
    const { host, connection, 'content-length': length, ...own } = headers;
    const init = { method, headers: { ...own, ...otherHeaders }, body: body || undefined };
    const response = await fetch(mockUrl + url, init);
    return { status: response.status, json: await response.json() };
  }

  test('accepts every kind of request that Turnout makes', async () => {
    expect(new Set(stripe.requests.map(({ route }) => route))).toEqual(
      new Set(Object.keys(stripeRoutes)),
    );
    for (const request of stripe.requests) {
      const { status, json } = await replay(request);
      expect([request.route, status, json.error]).toEqual([request.route, 200, undefined]);
    }
  });

  test('knows every field that the fake answers with', async () => {
    const [{ sessions, refunds }] = stripe.accounts;
    const made = { 'POST /v1/checkout/sessions': sessions[0], 'POST /v1/refunds': refunds[0] };
    for (const [route, faked] of Object.entries(made)) {
      const { json } = await replay(stripe.requests.find((request) => request.route === route));
      expect(Object.keys(json)).toEqual(expect.arrayContaining(Object.keys(faked)));
    }
  });

  test('would refuse an unknown field, or another version of the API', async () => {
    const request = stripe.requests.find(({ method }) => method === 'POST');
    expect((await replay({ ...request, body: `${request.body}&seats=2` })).status).toBe(400);
    expect((await replay(request, { 'stripe-version': '2020-08-27' })).status).toBe(400);
  });
});
