import { events } from '@/lib/features/events/schema';
import { notifyOrganisers } from '@/lib/features/notifications/commands';
import { mailAbout } from '@/lib/features/registrations/letters';
import { registrations } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { requireTicket, type Ticket } from '@/lib/features/registrations/ticket';
import { batch } from '@/lib/platform/jobs/batch';
import { log } from '@/lib/platform/log/log';
import { queueMail } from '@/lib/platform/mail/outbox';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { answerCharge } from './answer-charge';
import { followCheckout } from './checkout';
import { reminderTime } from './schedule';
import { sendRefunds, startRepayment } from './send-refunds';
import { updatePayment, type PricedTicket } from './update';

export async function findPricedTicket(_id: string): Promise<PricedTicket | null> {
  const registration = await registrations.findOne({ _id });
  if (!registration?.payment) return null;
  const event = await events.findOne({ _id: registration.eventId });
  return event && { registration, event, payment: registration.payment };
}

async function endOverdueHold({ registration, payment }: PricedTicket): Promise<boolean> {
  const { _id, eventId, status } = registration;
  if (status !== 'awaiting_payment' || !payment.dueAt || payment.dueAt > new Date()) return false;
  await settleSeats(eventId, { registrationIds: [_id], action: 'expire' });
  return true;
}

async function remind(ticket: PricedTicket): Promise<boolean> {
  const { registration, event, payment } = ticket;
  const isDue = (reminderTime(payment) ?? Infinity) <= Date.now();
  if (!isDue || registration.status !== 'awaiting_payment') return false;
  return updatePayment(ticket, ({ reminded, notices, amount }) => {
    const reminder = { key: 'reminder', kind: 'paymentReminder' as const, amount };
    const isOn = event.status === 'published';
    return reminded ? null : { reminded: true, notices: isOn ? [...notices, reminder] : notices };
  });
}

/** The last step. It writes even without notices, because that sets the time of the next check. */
async function queueNotices(ticket: PricedTicket): Promise<boolean> {
  const { event, registration, payment } = ticket;
  const mails = (registration.email ? payment.notices : []).map(({ key, kind, amount }) =>
    mailAbout(kind, event, registration, { key: `${registration._id}:${key}`, amount }),
  );
  await queueMail(await Promise.all(mails));
  const owed = payment.notices.filter(({ kind }) => kind === 'refundOwed');
  const items = owed.map(({ key }) => `${registration._id}:${key}`);
  if (items.length > 0) await notifyOrganisers(event, 'refund', items);
  const queued = new Set(payment.notices.map(({ key }) => key));
  return updatePayment(ticket, ({ notices, version }) =>
    // A later write has set its own time, which may be for work that this run has not seen.
    version === payment.version || queued.size > 0
      ? { notices: notices.filter(({ key }) => !queued.has(key)) }
      : null,
  );
}

/** Each resolves to whether it may have changed anything. The provider is asked before any expiry. */
const steps = [
  followCheckout,
  answerCharge,
  endOverdueHold,
  startRepayment,
  sendRefunds,
  remind,
  queueNotices,
];

/**
 * Does whatever is due about a registration's money. It goes only by what is stored and by what the
 * card provider says now, so a request, a webhook and the job may all call it, in any order.
 */
export function reconcile(registrationId: string): Promise<void> {
  return batch(`payment:${registrationId}`, null, async () => {
    let ticket: PricedTicket | null = null;
    for (const step of steps) {
      ticket ??= await findPricedTicket(registrationId);
      if (!ticket) return;
      if (await step(ticket)) ticket = null;
    }
  });
}

/** For whoever comes back from the card provider, which then needs no webhook. */
export async function reconciledTicket(token: string): Promise<Ticket> {
  const ticket = await requireTicket(token);
  if (!ticket.registration.payment?.checkout) return ticket;
  await reconcile(ticket.registration._id);
  return requireTicket(token);
}

const due = () => ({ 'payment.checkAt': { $gt: new Date(0), $lte: new Date() } });

export const nextPaymentDue = () => registrations.findOne(due());

const AT_ONCE = 10;
const MOST_IN_A_RUN = 200;

/** One that fails, or whose event is gone, is put off so that it holds up nobody behind it. */
async function reconcileOrPutOff(_id: string, version?: number): Promise<void> {
  await reconcile(_id).catch((error: unknown) =>
    log().error({ error, registrationId: _id }, 'could not reconcile a payment'),
  );
  const later = { 'payment.checkAt': new Date(Date.now() + MINUTE) };
  await registrations.updateOne({ _id, 'payment.version': version }, { $set: later });
}

export async function reconcileDue(): Promise<void> {
  const options = { sort: { 'payment.checkAt': 1 as const }, limit: MOST_IN_A_RUN };
  const queue = await registrations.find(due(), options).toArray();
  async function work() {
    for (let next; (next = queue.shift());)
      await reconcileOrPutOff(next._id, next.payment?.version);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
