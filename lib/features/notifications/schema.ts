import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import type { Locale } from '@/lib/platform/i18n/locales';

export const frequencies = ['immediately', 'daily', 'never'] as const;
export type Frequency = (typeof frequencies)[number];

export const notificationInput = z.object({ frequency: z.enum(frequencies) });

/** `request` is for approval, `message` from the contact page, and `refund` one to pay back by hand. */
export type Kind = 'request' | 'comment' | 'message' | 'review' | 'refund';

/** Something new that one account has not looked at yet. It holds nothing of what was written. */
export interface Notification {
  /** Of the account and the item, so noting it twice does no harm. */
  _id: string;
  accountId: string;
  kind: Kind;
  itemId: string;
  eventId: string | null;
  createdAt: Date;
  /** When to consider mailing it. Null once that is done. */
  dueAt: Date | null;
  expiresAt: Date;
}

export const notifications = collection<Notification>('notifications');

interface NotificationSettings {
  /** The account's id. */
  _id: string;
  /** `never` is not stored here: it is an opt-out, which a mailed link can set too. */
  daily?: boolean;
  /** The language in which they last opened the dashboard. */
  locale?: Locale;
  mailedAt?: Date;
}

export const notificationSettings = collection<NotificationSettings>('notificationSettings');
