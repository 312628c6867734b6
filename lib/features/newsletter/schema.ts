import { collection } from '@/lib/platform/db/database';
import type { OptIn } from '@/lib/platform/mail/opt-in';

export type Subscriber = OptIn;

export const subscribers = collection<Subscriber>('subscribers');
