import type { Charge, Payment } from '@/lib/features/registrations/payment';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { updatePayment, type PricedTicket } from './update';

/** Money that came late needs its address back, which fails if that has registered again. */
async function askForSeats({ _id, eventId, status, emailKey }: Registration): Promise<void> {
  const expired = { _id, status: 'expired' as const };
  const isLate = status === 'expired' && emailKey !== '';
  if (isLate) {
    const lock = { $set: { addressLock: emailKey } };
    await unlessDuplicate(registrations.updateOne({ ...expired, emailKey }, lock));
  }
  await settleSeats(eventId, { registrationId: _id, action: 'paid' });
  if (isLate) await registrations.updateOne(expired, { $set: { addressLock: _id } });
}

function answered(payment: Payment, { unanswered, ...charge }: Charge, hasSeats: boolean) {
  const { id, method, amount } = charge;
  const replaced = (by: Charge) => payment.charges.map((each) => (each.id === id ? by : each));
  const isSecond = payment.charges.some((other) => !other.unanswered && !other.returned);
  if (!hasSeats || isSecond || amount !== payment.amount) {
    const refund = { id, chargeId: id, method, amount, at: new Date() };
    return {
      charges: replaced({ ...charge, returned: true }),
      refunds: [...payment.refunds, { ...refund, reason: 'unusable', status: 'owed' }],
    } satisfies Partial<Payment>;
  }
  // Any other buyer's receipt is in the mail that confirms their seats.
  const receipts = payment.method === 'door' ? [{ key: id, kind: 'receipt' as const, amount }] : [];
  return { method, charges: replaced(charge), notices: [...payment.notices, ...receipts] };
}

/**
 * Nobody is left having paid with neither a seat nor a refund:
 *
 *     charge stored as unanswered ── a step of `settleSeats` ── charge kept, or its refund owed
 *
 * After a crash the job finds the charge still unanswered, and does the rest.
 */
export async function answerCharge(ticket: PricedTicket): Promise<boolean> {
  const waiting = ticket.payment.charges.filter(({ unanswered }) => unanswered);
  if (waiting.length === 0) return false;
  const wasExpired = ticket.registration.status === 'expired';
  await askForSeats(ticket.registration);
  for (const { id } of waiting) {
    await updatePayment(ticket, (payment, { status }) => {
      const charge = payment.charges.find((each) => each.id === id && each.unanswered);
      // It expired only just now, so the next check asks for seats as for any late money.
      if (!charge || (status === 'expired' && !wasExpired)) return null;
      return answered(
        payment,
        charge,
        status === 'confirmed' && ticket.event.status !== 'cancelled',
      );
    });
  }
  return true;
}
