import { friendlyFormatIBAN, isSEPACountry } from 'ibantools';
import epcTextOf from 'sepa-payment-qr-code';
import { bankAccountOf } from '@/lib/features/payees/queries';
import type { Payment } from '@/lib/features/registrations/payment';
import { qrCodeOf } from '@/lib/features/registrations/qr-code';
import { toDecimal } from '@/lib/platform/i18n/money';

const MAX_EPC_NAME = 70;
const MAX_EPC_CENTS = 99_999_999_999;

/** What to type into a bank's form, or null if the owner has no account saved. */
export async function transferDetailsOf(ownerId: string, { amount, currency, reference }: Payment) {
  const account = await bankAccountOf(ownerId);
  if (!account) return null;
  const { iban, holder } = account;
  const hasCode = currency === 'EUR' && isSEPACountry(iban.slice(0, 2)) && amount <= MAX_EPC_CENTS;
  const name = holder.slice(0, MAX_EPC_NAME).toWellFormed();
  return {
    holder,
    iban: friendlyFormatIBAN(iban) ?? iban,
    decimal: toDecimal(amount, currency),
    reference,
    qrCode: hasCode
      ? qrCodeOf(epcTextOf({ name, iban, amount: amount / 100, unstructuredReference: reference }))
      : null,
  };
}
export type TransferDetails = NonNullable<Awaited<ReturnType<typeof transferDetailsOf>>>;
