import { isOver } from '@/lib/features/events/schedule';
import { events } from '@/lib/features/events/schema';
import { stripeOf } from '@/lib/features/payees/stripe-access';
import { hasMoneyOutstanding } from '@/lib/features/payments/outstanding';
import { registrations } from '@/lib/features/registrations/schema';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import { isStripeFailure, stripeWith, tryKey } from '@/lib/platform/stripe/client';
import { seesSameCheckouts } from '@/lib/platform/stripe/lists';

/** Whether giving up the stored key would leave payments that can be neither seen nor refunded. */
async function strandsMoney(ownerId: string, key: string | null): Promise<boolean> {
  const old = await stripeOf(ownerId);
  if (!old || !(await hasMoneyOutstanding(ownerId, 'card'))) return false;
  try {
    if (key) return !(await seesSameCheckouts(old, stripeWith(key)));
    await tryKey(old);
    return true;
  } catch (error) {
    // A key that no longer works protects nobody, and its owner needs a way out.
    if (isStripeFailure(error, 'key', 'forbidden')) return false;
    throw error;
  }
}

/** Null stands for removing the key. */
export async function checkStripeKey(ownerId: string, key: string | null): Promise<void> {
  try {
    if (key) await tryKey(stripeWith(key));
    if (!(await strandsMoney(ownerId, key))) return;
  } catch (error) {
    if (isStripeFailure(error, 'key')) throw invalidField('stripeKey', 'stripe_key_refused');
    if (isStripeFailure(error, 'forbidden')) throw invalidField('stripeKey', 'stripe_key_limited');
    throw isStripeFailure(error) ? new Refusal(503, 'stripe_key_unchecked') : error;
  }
  throw new Refusal(409, 'stripe_key_in_use');
}

/** Those who have chosen a transfer and not yet made it must be able to see where it goes. */
export async function checkIbanRemoval(ownerId: string): Promise<void> {
  const coming = (await events.find({ ownerId }).toArray()).filter((event) => !isOver(event));
  const awaited = await registrations.findOne({
    status: { $in: ['awaiting_payment', 'pending', 'waitlisted'] },
    eventId: { $in: coming.filter(({ status }) => status !== 'cancelled').map(({ _id }) => _id) },
    'payment.method': 'transfer',
  });
  const event = coming.find(({ _id }) => _id === awaited?.eventId);
  if (event) throw invalidField('iban', 'iban_in_use', { title: event.title });
}
