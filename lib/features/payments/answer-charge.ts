import type { Charge, Payment } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { registrations } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { updatePayment, type PricedTicket } from './update';

const askForSeats = ({ event, registration }: PricedTicket) =>
  settleSeats(event._id, { registrationId: registration._id, action: 'paid' });

/**
 * For a hold that has expired. Finding no seats does not settle the matter, since another instance
 * may be seating the same party a moment later:
 *
 *     here    no seats ── marks the charge ── second step ── reads the status
 *     there        reads the charge, finds a freed seat ── claims the counter
 *
 * A claim made before the second step has been written to the registration by the end of that step.
 * A later one fails, and its next attempt sees the mark. Either way the status is then final.
 */
async function askForSeatsLate(ticket: PricedTicket, chargeIds: string[]): Promise<void> {
  const { _id, emailKey } = ticket.registration;
  // Seats need the address's lock, which cannot be had if the address has registered again.
  const lock = { $set: { addressLock: emailKey } };
  if (emailKey)
    await unlessDuplicate(registrations.updateOne({ _id, status: 'expired', emailKey }, lock));
  await askForSeats(ticket);

  const marked = (charge: Charge): Charge =>
    charge.unanswered && chargeIds.includes(charge.id) ? { ...charge, foundNoSeats: true } : charge;
  const foundNone = await updatePayment(ticket, ({ charges }, { status }) =>
    status === 'expired' ? { charges: charges.map(marked) } : null,
  );
  if (!foundNone) return;
  await askForSeats(ticket);
  await registrations.updateOne({ _id, status: 'expired' }, { $set: { addressLock: _id } });
}

/** The charge is kept if it is the one that pays for the seats, and is otherwise owed back. */
function keptOrOwed(payment: Payment, { id, method, amount, at }: Charge, hasSeats: boolean) {
  const charge = { id, method, amount, at };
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
 * Whoever has paid gets either seats or a refund:
 *
 *     charge stored as unanswered ── a step of `settleSeats` ── charge kept, or its refund owed
 *
 * After a crash the job finds the charge still unanswered, and does the rest.
 */
export async function answerCharge(ticket: PricedTicket): Promise<boolean> {
  const chargeIds = ticket.payment.charges.flatMap(({ id, unanswered }) => (unanswered ? id : []));
  if (chargeIds.length === 0) return false;
  const isLate = ticket.registration.status === 'expired';
  await (isLate ? askForSeatsLate(ticket, chargeIds) : askForSeats(ticket));
  for (const id of chargeIds) {
    await updatePayment(ticket, (payment, { status }) => {
      const charge = payment.charges.find((each) => each.id === id && each.unanswered);
      // If the hold expired only just now, the next check asks for seats as for any late money.
      if (!charge || (status === 'expired' && !isLate)) return null;
      return keptOrOwed(payment, charge, status === 'confirmed' && !isCalledOff(ticket.event));
    });
  }
  return true;
}
