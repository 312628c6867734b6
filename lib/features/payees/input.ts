import { isQRIBAN, isValidIBAN } from 'ibantools';
import { z } from 'zod';
import { blankAs, line, problem } from '@/lib/platform/http/fields';

const iban = line(60)
  .overwrite((value) => value.toUpperCase().replace(/^IBAN:?|[\s.-]/g, ''))
  .refine((value) => isValidIBAN(value), problem('invalid_iban'))
  // Banks refuse a transfer to a Swiss QR-IBAN unless it has a reference of their own kind.
  .refine((value) => !isQRIBAN(value), problem('qr_iban'));

const stripeKey = line(255)
  .refine((value) => !value.startsWith('pk_'), problem('stripe_key_publishable'))
  .regex(/^[sr]k_(test|live)_\w+$/, problem('invalid_stripe_key'));

const stripeWebhookSecret = line(255).regex(/^whsec_\S+$/, problem('invalid_webhook_secret'));

/** A field that is left out stays as it is. Null or an empty string removes it. */
const changeable = <T extends z.ZodType>(schema: T) => blankAs(null, schema.nullable()).optional();

export const payeeInput = z.object({
  iban: changeable(iban),
  // The longest name that a SEPA transfer and its QR code can carry.
  holder: changeable(line(70)),
  stripeKey: changeable(stripeKey),
  stripeWebhookSecret: changeable(stripeWebhookSecret),
});
export type PayeeInput = z.output<typeof payeeInput>;
