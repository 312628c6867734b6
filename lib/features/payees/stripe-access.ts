import { mailLink } from '@/lib/features/accounts/letters';
import { findAccount } from '@/lib/features/accounts/queries';
import { mailLocaleOf } from '@/lib/features/notifications/commands';
import { newId } from '@/lib/platform/db/ids';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { isStripeFailure, stripeWith, type AskStripe } from '@/lib/platform/stripe/client';
import { paymentSettingsPath } from './paths';
import { payees } from './schema';
import { readSecret } from './secrets';

/** Cards are offered only while the key works. When it stops, the owner is told once. */
export async function noteKeyWorks(ownerId: string, works: boolean): Promise<void> {
  const { matchedCount } = await payees.updateOne(
    { _id: ownerId, 'stripe.refused': works },
    { $set: { 'stripe.refused': !works } },
  );
  if (matchedCount === 0) return;
  await expirePages(WHOLE_SITE);
  const owner = works ? null : await findAccount(ownerId);
  if (!owner) return;
  const locale = await mailLocaleOf(owner);
  await mailLink('stripeKeyStopped', owner, { path: paymentSettingsPath, key: newId(), locale });
}

/** Null without a key that can be read. */
export async function stripeOf(ownerId: string): Promise<AskStripe | null> {
  const key = await readSecret(ownerId, 'stripeKey');
  if (!key) return null;
  return (request) =>
    stripeWith(key)(request).catch(async (error: unknown) => {
      // The owner may have replaced the key while this request was under way.
      if (isStripeFailure(error, 'key') && key === (await readSecret(ownerId, 'stripeKey')))
        await noteKeyWorks(ownerId, false);
      throw error;
    });
}
