import { readSecret } from '@/lib/features/payees/secrets';
import { recheckRefund } from '@/lib/features/payments/from-provider';
import { findPricedTicket, reconcile } from '@/lib/features/payments/reconcile';
import { Refusal } from '@/lib/platform/http/refusal';
import { metadataOf } from '@/lib/platform/stripe/webhook';

/** A message only prompts the question that polling would ask a little later. */
export async function takeStripeWebhook(ownerId: string, signature: string, body: string) {
  const secret = await readSecret(ownerId, 'stripeWebhookSecret');
  const metadata = secret && (await metadataOf(body, signature, secret));
  if (!metadata) throw new Refusal(400, 'invalid_signature');

  const { registrationId, refundId } = metadata;
  if (typeof registrationId !== 'string') return;
  if ((await findPricedTicket(registrationId))?.event.ownerId !== ownerId) return;
  await (refundId ? recheckRefund(registrationId, refundId) : reconcile(registrationId));
}
