import { settings } from '@/lib/platform/config/settings';
import { newId, newToken } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail, throttledKey } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { DAY } from '@/lib/platform/time/clock-time';
import { eraseMail } from '@/lib/platform/mail/erase';
import { subscribers } from './schema';

/** Asks the address to confirm. A known one is answered alike, so the form does not tell who subscribes. */
export async function subscribe(email: string, locale: Locale): Promise<void> {
  const fresh = {
    _id: newId(),
    email,
    locale,
    token: newToken(),
    confirmedAt: null,
    createdAt: new Date(),
  };
  const subscriber = await subscribers.findOneAndUpdate(
    { emailKey: addressKey(email) },
    { $setOnInsert: fresh },
    { upsert: true, returnDocument: 'after' },
  );
  if (!subscriber || subscriber.confirmedAt) return;
  const { _id, token } = subscriber;
  // Where no mail is delivered nobody can confirm, so the address is not forgotten for that.
  const expiry = settings().smtpUrl && { expiresAt: new Date(Date.now() + 7 * DAY) };
  await subscribers.updateOne({ _id, confirmedAt: null }, { $set: { locale, ...expiry } });

  const t = translator(locale, 'newsletterMail');
  const action = { label: t('confirmAction'), url: siteLink(locale, `/newsletter/${token}`) };
  const letter = { subject: t('confirmSubject'), paragraphs: [t('confirmText')], action };
  const key = throttledKey(`subscribe:${_id}`);
  await queueMail([{ key, to: email, locale, personId: _id, cause: 'visitor', letter }]);
}

export async function confirmSubscription(token: string): Promise<void> {
  await subscribers.updateOne(
    { token, confirmedAt: null },
    { $set: { confirmedAt: new Date() }, $unset: { expiresAt: '' } },
  );
  if (!(await subscribers.findOne({ token }))) throw new Refusal(404, 'link_invalid');
}

/** Forgets the address. Doing it twice does no harm. */
export async function unsubscribe(token: string): Promise<void> {
  const subscriber = await subscribers.findOneAndDelete({ token });
  if (subscriber) await eraseMail({ personId: subscriber._id });
}
