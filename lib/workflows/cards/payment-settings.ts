import { mailLink } from '@/lib/features/accounts/letters';
import type { Account } from '@/lib/features/accounts/schema';
import { setBankAccount, setStripeKey } from '@/lib/features/payees/commands';
import type { PayeeInput } from '@/lib/features/payees/input';
import { paymentSettingsPath } from '@/lib/features/payees/paths';
import { ownPayee } from '@/lib/features/payees/queries';
import { readSecret, storeSecret } from '@/lib/features/payees/secrets';
import { newId } from '@/lib/platform/db/ids';
import type { Locale } from '@/lib/platform/i18n/locales';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { checkIbanRemoval, checkStripeKey } from './check-change';

/** If any of the input is refused, none of it is saved. */
export async function savePaymentSettings(account: Account, input: PayeeInput, locale: Locale) {
  const { _id } = account;
  const { iban, holder, stripeKey, stripeWebhookSecret } = input;
  const before = await ownPayee(_id);
  const keyChanges = stripeKey !== undefined && stripeKey !== (await readSecret(_id, 'stripeKey'));
  if (stripeKey !== undefined) await checkStripeKey(_id, stripeKey);
  if (iban === null && before.iban) await checkIbanRemoval(_id);

  if (iban !== undefined || holder !== undefined) await setBankAccount(account, input);
  if (stripeKey !== undefined) await setStripeKey(_id, stripeKey);
  if (stripeWebhookSecret !== undefined)
    await storeSecret(_id, 'stripeWebhookSecret', stripeWebhookSecret);

  const after = await ownPayee(_id);
  if (after.methods.join() !== before.methods.join()) await expirePages(WHOLE_SITE);
  // Whoever borrows a session could otherwise divert the money unnoticed.
  if (account.verified && (keyChanges || after.iban !== before.iban))
    await mailLink('paymentsChanged', account, { path: paymentSettingsPath, key: newId(), locale });
  return after;
}
