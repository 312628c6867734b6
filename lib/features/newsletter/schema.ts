import { collection } from '@/lib/platform/db/database';
import type { Locale } from '@/lib/platform/i18n/locales';

export interface Subscriber {
  _id: string;
  email: string;
  emailKey: string;
  locale: Locale;
  /** The secret in the links that confirm and end the subscription. */
  token: string;
  /** Null until the owner of the address has agreed. */
  confirmedAt: Date | null;
  createdAt: Date;
  /** An address that nobody confirms is forgotten. */
  expiresAt?: Date;
}

export const subscribers = collection<Subscriber>('subscribers');
