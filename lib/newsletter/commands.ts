import { unlessDuplicate } from '@/lib/db/errors';
import { newId, newToken } from '@/lib/db/ids';
import type { Locale } from '@/lib/i18n/locales';
import { addressKey } from '@/lib/text/address';
import { subscribers } from './schema';

/** A known address is answered like a new one, so the form does not tell who subscribes. */
export async function subscribe(email: string, locale: Locale): Promise<void> {
  await unlessDuplicate(
    subscribers.insertOne({
      _id: newId(),
      email,
      emailKey: addressKey(email),
      locale,
      token: newToken(),
      confirmedAt: null,
      createdAt: new Date(),
    }),
  );
}
