import { collection } from '@/lib/platform/db/database';

/** Where the money for an owner's events goes. */
export interface Payee {
  /** The account's id. */
  _id: string;
  iban?: string | null;
  holder?: string | null;
  /** Set while cards are meant to work, even if the key itself has been lost. */
  stripe?: {
    testMode: boolean;
    /** Stripe answered that it does not know the key, and has not accepted it since. */
    refused: boolean;
  } | null;
  /** Every payment that was begun before this is known to the site. */
  reconciledTo?: Date;
  /** When Stripe's list of payments is next compared with the site's. */
  reconcileAt?: Date | null;
}

export const payees = collection<Payee>('payees');

export type SecretName = 'stripeKey' | 'stripeWebhookSecret';

/** Apart from the payee, so that nothing that shows or copies one can take a secret along. */
export interface PayeeSecret {
  _id: `${string}:${SecretName}`;
  sealed: string;
  /** Sealed under the secret that the database itself holds, so a backup of both would reveal it. */
  opensWithDatabase: boolean;
}

export const payeeSecrets = collection<PayeeSecret>('payeeSecrets');
