import { z } from 'zod';
import { collection } from '@/lib/db/database';
import { email } from '@/lib/http/fields';
import type { Locale } from '@/lib/i18n/locales';

export const subscriptionInput = z.object({ email });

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
}

export const subscribers = collection<Subscriber>('subscribers');
