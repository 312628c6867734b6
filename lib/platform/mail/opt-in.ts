import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { newId, newToken } from '@/lib/platform/db/ids';
import type { CollectionName } from '@/lib/platform/db/indexes';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { DAY } from '@/lib/platform/time/clock-time';
import { eraseMail } from './erase';
import type { Letter } from './letter';
import { queueMail, throttledKey } from './outbox';

/** An address on a list that anyone can ask to join, and only the address's owner can confirm. */
export interface OptIn {
  _id: string;
  email: string;
  emailKey: string;
  locale: Locale;
  /** The secret in the links that confirm and end it. */
  token: string;
  /** Null until the owner of the address has agreed. */
  confirmedAt: Date | null;
  createdAt: Date;
  /** An address that nobody confirms is forgotten. */
  expiresAt?: Date;
}

interface Request {
  email: string;
  locale: Locale;
  /** The fields that name the list, where a collection holds several. */
  list?: Record<string, string>;
  /** What to mail the address, if anything. */
  letterFor(optIn: OptIn): Letter | null;
}

/** A known address is answered like a new one, so that the form does not tell who is on the list. */
export async function requestOptIn(name: CollectionName, request: Request): Promise<void> {
  const { email, locale, list, letterFor } = request;
  const optIns = collection<OptIn>(name);
  const fresh = { _id: newId(), email, locale, token: newToken(), confirmedAt: null };
  const optIn = await optIns.findOneAndUpdate(
    { emailKey: addressKey(email), ...list },
    { $setOnInsert: { ...fresh, createdAt: new Date() } },
    { upsert: true, returnDocument: 'after' },
  );
  if (!optIn) return;
  const { _id } = optIn;
  // Where no mail is delivered nobody can confirm, so the address is not forgotten for that.
  const expiry = settings().smtpUrl && { expiresAt: new Date(Date.now() + 7 * DAY) };
  await optIns.updateOne({ _id, confirmedAt: null }, { $set: { locale, ...expiry } });

  const letter = letterFor(optIn);
  const key = throttledKey(`subscribe:${_id}`);
  if (letter)
    await queueMail([{ key, to: email, locale, personId: _id, cause: 'visitor', letter }]);
}

export async function confirmOptIn(name: CollectionName, token: string): Promise<void> {
  const optIns = collection<OptIn>(name);
  await optIns.updateOne(
    { token, confirmedAt: null },
    { $set: { confirmedAt: new Date() }, $unset: { expiresAt: '' } },
  );
  if (!(await optIns.findOne({ token }))) throw new Refusal(404, 'link_invalid');
}

/** Forgets the address, with any mail that waits for it. Doing it twice does no harm. */
export async function endOptIn(name: CollectionName, token: string): Promise<void> {
  const optIn = await collection<OptIn>(name).findOneAndDelete({ token });
  if (optIn) await eraseMail({ personId: optIn._id });
}
