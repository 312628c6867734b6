import { events } from '@/lib/features/events/schema';
import { payees, type Payee } from '@/lib/features/payees/schema';
import { noteKeyWorks, stripeOf } from '@/lib/features/payees/stripe-access';
import { recheckRefund, recordCardPayment } from '@/lib/features/payments/from-provider';
import { findPricedTicket } from '@/lib/features/payments/reconcile';
import { settings } from '@/lib/platform/config/settings';
import { log } from '@/lib/platform/log/log';
import type { AskStripe } from '@/lib/platform/stripe/client';
import { failedRefundsSince, paidCheckoutsSince } from '@/lib/platform/stripe/lists';
import { sendRefund } from '@/lib/platform/stripe/refunds';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';

// Polling asks about what the site knows. This reads Stripe's side, for what it does not: a payment
// made after the backup that it was restored from, or a refund that a bank has handed back.

/** Stripe lists sessions by when they were opened, and one can be paid for a day after that. */
const SESSIONS_REACH_MS = 25 * HOUR;
/** Stripe says that a refund can take 30 days to fail. */
const REFUNDS_REACH_MS = 45 * DAY;

async function recordUnknownPayments(ask: AskStripe, ownerId: string, since: Date): Promise<void> {
  for (const { metadata, ...payment } of await paidCheckoutsSince(ask, since)) {
    const { turnout, eventId, registrationId } = metadata;
    if (turnout !== settings().siteUrl || !eventId || !registrationId) continue;
    // An owner can write any metadata in their own account, so it counts only for their own events.
    const ticket = await findPricedTicket(registrationId);
    if (ticket?.event.ownerId === ownerId) await recordCardPayment(registrationId, payment);
    // Deleting an event takes its settled registrations along, and those are owed nothing.
    if (ticket || !(await events.findOne({ _id: eventId, ownerId }))) continue;

    const id = `unknown:${payment.paymentId}`;
    const state = await sendRefund(ask, { ...payment, id, key: id, metadata: { turnout } });
    log().warn({ eventId, registrationId, state }, 'refunding a payment without a registration');
  }
}

async function noteFailedRefunds(ask: AskStripe, ownerId: string, since: Date): Promise<void> {
  for (const { registrationId, refundId } of await failedRefundsSince(ask, since)) {
    if (!registrationId || !refundId) continue;
    const ticket = await findPricedTicket(registrationId);
    if (ticket?.event.ownerId === ownerId) await recheckRefund(registrationId, refundId);
  }
}

async function audit({ _id, reconciledTo = new Date() }: Payee): Promise<void> {
  const began = new Date();
  const ask = await stripeOf(_id);
  if (!ask) return noteKeyWorks(_id, false);
  const before = (reach: number) => new Date(reconciledTo.getTime() - reach);
  await recordUnknownPayments(ask, _id, before(SESSIONS_REACH_MS));
  await noteFailedRefunds(ask, _id, before(REFUNDS_REACH_MS));
  await noteKeyWorks(_id, true);
  await payees.updateOne(
    { _id, stripe: { $ne: null } },
    { $set: { reconciledTo: began, reconcileAt: new Date(Date.now() + HOUR) } },
  );
}

const due = () => ({ reconcileAt: { $gt: new Date(0), $lte: new Date() } });

export const nextPayeeToAudit = () => payees.findOne(due());

export async function auditCardPayments(): Promise<void> {
  for (;;) {
    // Put off first, so that one whose audit fails holds up nobody else.
    const retry = { $set: { reconcileAt: new Date(Date.now() + 10 * MINUTE) } };
    const payee = await payees.findOneAndUpdate(due(), retry, { returnDocument: 'after' });
    if (!payee) return;
    await audit(payee).catch((error: unknown) =>
      log().warn({ error, accountId: payee._id }, 'could not read the payments at Stripe'),
    );
  }
}
