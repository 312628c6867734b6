import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { StripeAccount, StripeError, stripeRoutes } from './stripe-account';

interface Fault {
  /** An HTTP status, or `cut` for a connection that ends without an answer. */
  answer: number | 'cut';
  /** The request takes effect all the same. */
  carriedOut?: boolean;
}

const sessionIdIn = (text: string) => /cs_test_\w+/.exec(text)?.[0];

/** Like Stripe's, the message quotes the key, which must get no further. */
const failure = (status: number, key: string, code?: string) => ({
  status,
  body: JSON.stringify({ error: { code, message: `Failed for the key ${key}` } }),
});

/**
 * Stripe on loopback, for the real SDK: give its `url` to a site as STRIPE_API_URL, and an owner
 * the `key` of a `newAccount()`. A session's address shows a page with Pay, Decline and Back.
 */
export class FakeStripe {
  url = '';
  accounts: StripeAccount[] = [];
  requests = [];
  /** While set, every call of the API fails. Buyers can still pay. */
  down = false;
  /** Milliseconds by which its clock is ahead of `Date`, which a test may have moved as well. */
  ahead = 0;
  private faults: [route: string, fault: Fault][] = [];
  private server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const body = await text(request).catch(() => null);
    if (body === null) return;
    if (request.url.startsWith('/v1/')) return this.api(request, body, response);
    if (request.url.startsWith('/pay/')) return this.payPage(request.url, body, response);
    response.writeHead(204).end();
  });

  async start() {
    await once(this.server.listen({ port: 0, host: '127.0.0.1', backlog: 1024 }), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  seconds = () => Math.floor((Date.now() + this.ahead) / 1000);

  newAccount() {
    this.accounts.push(new StripeAccount(this));
    return this.accounts.at(-1);
  }

  /** Spoils the next request to a route, such as `POST /v1/refunds`. */
  failNext(route: string, fault: Fault) {
    this.faults.push([route, fault]);
  }

  /** As a buyer whose card is accepted. False if the session has ended. */
  pay(url: string) {
    return this.accountOf(url).pay(sessionIdIn(url));
  }

  session(url: string) {
    return this.accountOf(url).session(sessionIdIn(url));
  }

  /** Posts one of an account's `events` to a webhook, signed as Stripe signs it. */
  deliver(url: string, event, secret: string, at = this.seconds()) {
    const body = JSON.stringify(event, null, 2);
    const signature = createHmac('sha256', secret).update(`${at}.${body}`).digest('hex');
    return fetch(url, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/json',
        'stripe-signature': `t=${at},v1=${signature}`,
      },
    });
  }

  private accountOf(url: string) {
    const id = sessionIdIn(url);
    return this.accounts.find(({ sessions }) => sessions.some((each) => each.id === id));
  }

  private api({ method, url, headers }, body: string, response) {
    const { pathname, search } = new URL(url, this.url);
    const id = sessionIdIn(pathname);
    const route = `${method} ${id ? pathname.replace(id, ':id') : pathname}`;
    const fields = Object.fromEntries(new URLSearchParams(body || search));
    const key = headers.authorization.replace('Bearer ', '');
    const account = this.accounts.find(({ keys }) => keys.has(key));
    const attempt = headers['idempotency-key'];
    this.requests.push({ route, fields, attempt, method, url, headers, body });
    const send = (answer, replayed = false) =>
      response
        .writeHead(answer.status, {
          'content-type': 'application/json',
          ...(replayed && { 'idempotent-replayed': 'true' }),
        })
        .end(answer.body);

    if (this.down) return send(failure(503, key));
    if (!account) return send(failure(401, key));
    if (!stripeRoutes[route]) return send(failure(404, key));
    const first = account.answers.get(attempt);
    if (first && first.at > this.seconds() - 86_400)
      return first.asked === body ? send(first, true) : send(failure(400, key));

    const index = this.faults.findIndex(([spoiled]) => spoiled === route);
    const fault = index < 0 ? null : this.faults.splice(index, 1)[0][1];
    let answer;
    try {
      if (!fault || fault.carriedOut)
        answer = { status: 200, body: JSON.stringify(stripeRoutes[route](account, fields, id)) };
    } catch (error) {
      if (!(error instanceof StripeError)) throw error;
      answer = failure(error.status, key, error.code);
    }
    if (typeof fault?.answer === 'number') answer = failure(fault.answer, key);
    if (attempt && answer && answer.status !== 429)
      account.answers.set(attempt, { ...answer, asked: body, at: this.seconds() });
    return fault?.answer === 'cut' ? response.destroy() : send(answer);
  }

  private payPage(url: string, posted: string, response) {
    const session = this.session(url);
    if (posted === 'card=good' && this.pay(url))
      return response.writeHead(303, { location: session.success_url }).end();
    const form = `<form method="post">
      <button name="card" value="good">Pay</button>
      <button name="card" value="bad">Decline</button>
    </form>`;
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>
      <title>Checkout</title>
      <h1>${session.amount_total} ${session.currency}</h1>
      ${posted === 'card=bad' ? '<p role="alert">Your card was declined.</p>' : ''}
      ${session.status === 'open' ? form : `<p>This session is ${session.status}.</p>`}
      <a href="${session.cancel_url}">Back</a>`);
  }
}

/** Has an owner take cards, into an account of their own. */
export async function connectStripe(owner, stripe: FakeStripe) {
  const account = stripe.newAccount();
  const { status, text } = await owner.request('PUT', '/api/account/payments', {
    stripeKey: account.key,
  });
  if (status !== 200) throw new Error(`Could not save the key: ${text}`);
  return account;
}
