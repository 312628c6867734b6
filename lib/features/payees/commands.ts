import type { Account } from '@/lib/features/accounts/schema';
import type { PayeeInput } from './input';
import { payees } from './schema';
import { storeSecret } from './secrets';

export async function setBankAccount({ _id, name }: Account, input: PayeeInput): Promise<void> {
  const { iban = null, holder } = { ...(await payees.findOne({ _id })), ...input };
  const account = { iban, holder: holder ?? (iban && name.slice(0, 70)) };
  await payees.updateOne({ _id }, { $set: account }, { upsert: true });
}

/** The key must have been checked. Null removes it, and the webhook's secret with it. */
export async function setStripeKey(_id: string, key: string | null): Promise<void> {
  await storeSecret(_id, 'stripeKey', key);
  if (!key) await storeSecret(_id, 'stripeWebhookSecret', null);
  const now = new Date();
  const stripe = key ? { testMode: /^.k_test_/.test(key), refused: false } : null;
  const reconciledTo = (await payees.findOne({ _id }))?.reconciledTo ?? now;
  await payees.updateOne(
    { _id },
    { $set: { stripe, reconciledTo, reconcileAt: key ? now : null } },
    { upsert: true },
  );
}

export async function forgetPayee(_id: string): Promise<void> {
  await storeSecret(_id, 'stripeKey', null);
  await storeSecret(_id, 'stripeWebhookSecret', null);
  await payees.deleteOne({ _id });
}
