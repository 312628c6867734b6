import { randomUUID } from 'node:crypto';

const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

export class StripeError extends Error {
  constructor(
    readonly status: number,
    readonly code?: string,
  ) {
    super(code);
  }
}

/** `metadata[a]=b` as `{ a: 'b' }`. */
const metadataOf = (fields) =>
  Object.fromEntries(
    Object.keys(fields).flatMap((name) =>
      name.startsWith('metadata[') ? [[name.slice(9, -1), fields[name]]] : [],
    ),
  );

/** Newest first, in pages, as Stripe lists things. */
function list(all, { limit = 10, starting_after, 'created[gte]': since = 0, ...equal }) {
  const newest = all.toReversed();
  const found = newest
    .slice(newest.findIndex(({ id }) => id === starting_after) + 1)
    .filter((item) => item.created >= Number(since))
    .filter((item) => Object.entries(equal).every(([name, value]) => item[name] === value));
  return { object: 'list', data: found.slice(0, Number(limit)), has_more: found.length > limit };
}

/** The sessions and refunds of one Stripe account, under the rules that Stripe documents. */
export class StripeAccount {
  sessions = [];
  refunds = [];
  /** What Stripe would send to a webhook. The test decides when, how often and in which order. */
  events = [];
  /** The status that new refunds start with. */
  refundsAre = 'succeeded';
  /** The first answer to each idempotency key. */
  answers = new Map();
  keys = new Set<string>();
  key = this.newKey();
  webhookSecret = newId('whsec');

  constructor(readonly stripe: { url: string; seconds(): number }) {}

  newKey(prefix = 'sk_test') {
    const key = newId(prefix);
    this.keys.add(key);
    return key;
  }

  get paid() {
    return this.sessions.filter(({ payment_status }) => payment_status === 'paid');
  }

  /** Money taken, less the refunds that have not failed. */
  get balance() {
    return this.paid.reduce((sum, session) => sum + this.refundable(session), 0);
  }

  refundable({ payment_intent, amount_total }) {
    return this.refunds
      .filter((refund) => refund.payment_intent === payment_intent && refund.status !== 'failed')
      .reduce((left, { amount }) => left - amount, amount_total);
  }

  change(object, type: string, fields) {
    Object.assign(object, fields);
    this.events.push({ id: newId('evt'), object: 'event', type, data: { object: { ...object } } });
    return object;
  }

  /** Turns a refund `succeeded` or `failed`, as a bank may do weeks later. */
  settleRefund(status: string, refund = this.refunds.at(-1)) {
    this.change(refund, status === 'failed' ? 'refund.failed' : 'refund.updated', { status });
  }

  session(id: string) {
    const session = this.sessions.find((each) => each.id === id);
    if (!session) throw new StripeError(404, 'resource_missing');
    const isOver = session.status === 'open' && session.expires_at <= this.stripe.seconds();
    return isOver ? this.end(session) : session;
  }

  end(session) {
    if (session.status !== 'open') throw new StripeError(400);
    return this.change(session, 'checkout.session.expired', { status: 'expired', url: null });
  }

  /** False if the session is no longer open. */
  pay(id: string) {
    const session = this.session(id);
    if (session.status !== 'open') return false;
    const paid = { status: 'complete', payment_status: 'paid', payment_intent: newId('pi') };
    this.change(session, 'checkout.session.completed', { ...paid, url: null });
    return true;
  }

  createSession(fields) {
    const created = this.stripe.seconds();
    const expires_at = Number(fields.expires_at ?? created + 86_400);
    if (expires_at < created + 1800 || expires_at > created + 86_400) throw new StripeError(400);
    const amount_total =
      fields['line_items[0][price_data][unit_amount]'] * fields['line_items[0][quantity]'];
    if (!(amount_total >= 30)) throw new StripeError(400, 'amount_too_small');
    const id = newId('cs_test');
    this.sessions.push({
      id,
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      url: `${this.stripe.url}/pay/${id}`,
      currency: fields['line_items[0][price_data][currency]'],
      metadata: metadataOf(fields),
      success_url: fields.success_url,
      cancel_url: fields.cancel_url,
      ...{ created, expires_at, amount_total },
    });
    return this.sessions.at(-1);
  }

  createRefund(fields) {
    const { payment_intent } = fields;
    const session = this.paid.find((each) => each.payment_intent === payment_intent);
    if (!session) throw new StripeError(400, 'resource_missing');
    const left = this.refundable(session);
    const amount = Number(fields.amount ?? left);
    if (left === 0) throw new StripeError(400, 'charge_already_refunded');
    if (!(amount > 0 && amount <= left)) throw new StripeError(400);
    const refund = { id: newId('re'), object: 'refund', created: this.stripe.seconds() };
    this.refunds.push(refund);
    return this.change(refund, 'refund.created', {
      status: this.refundsAre,
      currency: session.currency,
      metadata: metadataOf(fields),
      ...{ payment_intent, amount },
    });
  }
}

export const stripeRoutes = {
  'POST /v1/checkout/sessions': (account, fields) => account.createSession(fields),
  'GET /v1/checkout/sessions': (account, fields) => list(account.sessions, fields),
  'GET /v1/checkout/sessions/:id': (account, _, id) => account.session(id),
  'POST /v1/checkout/sessions/:id/expire': (account, _, id) => account.end(account.session(id)),
  'POST /v1/refunds': (account, fields) => account.createRefund(fields),
  'GET /v1/refunds': (account, fields) => list(account.refunds, fields),
};
