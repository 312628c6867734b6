import { accounts, type Account } from '@/lib/features/accounts/schema';
import type { EventDocument } from '@/lib/features/events/schema';
import {
  hasOptedOut,
  NOTIFICATIONS,
  optOutIdOf,
  setOptedOut,
} from '@/lib/features/mail-rules/opt-out';
import { toLocale, type Locale } from '@/lib/platform/i18n/locales';
import { DAY } from '@/lib/platform/time/clock-time';
import { site } from '@/lib/platform/site/store';
import { notifications, notificationSettings, type Frequency, type Kind } from './schema';

async function note(accountIds: string[], kind: Kind, itemIds: string[], eventId: string | null) {
  const createdAt = new Date();
  const times = { createdAt, dueAt: createdAt, expiresAt: new Date(Date.now() + 90 * DAY) };
  await notifications.bulkWrite(
    accountIds.flatMap((accountId) =>
      itemIds.map((itemId) => ({
        updateOne: {
          filter: { _id: `${accountId}:${itemId}` },
          update: { $setOnInsert: { accountId, kind, itemId, eventId, ...times } },
          upsert: true,
        },
      })),
    ),
  );
}

/** Tells the owner and the co-organisers. It is safe to repeat. */
export function notifyOrganisers(
  { _id, ownerId, team }: EventDocument,
  kind: 'request' | 'comment' | 'refund',
  itemIds: string[],
): Promise<void> {
  const others = team.filter(({ role }) => role === 'co-organiser');
  return note([ownerId, ...others.map(({ accountId }) => accountId)], kind, itemIds, _id);
}

export async function notifyAdministrators(
  itemId: string,
  kind: 'message' | 'review' = 'message',
): Promise<void> {
  const administrators = await accounts.find({ administrator: true }).toArray();
  const ids = administrators.map(({ _id }) => _id);
  await note(ids, kind, [itemId], null);
}

/** What has been seen is no longer counted as new, nor mailed. */
export async function markSeen(accountId: string, kind: Kind, eventId: string | null) {
  await notifications.deleteMany({ accountId, eventId, kind });
}

export async function frequencyOf({ _id }: Account): Promise<Frequency> {
  if (await hasOptedOut(optOutIdOf(NOTIFICATIONS, _id))) return 'never';
  return (await notificationSettings.findOne({ _id }))?.daily ? 'daily' : 'immediately';
}

export async function setFrequency({ _id }: Account, frequency: Frequency): Promise<void> {
  const daily = frequency === 'daily';
  await notificationSettings.updateOne({ _id }, { $set: { daily } }, { upsert: true });
  await setOptedOut(optOutIdOf(NOTIFICATIONS, _id), frequency === 'never');
  // What was put off until the morning is considered again.
  const now = new Date();
  await notifications.updateMany({ accountId: _id, dueAt: { $gt: now } }, { $set: { dueAt: now } });
}

/** An account has no language of its own, so its mail follows the dashboard's. */
export async function rememberLocale({ _id }: Account, locale: Locale): Promise<void> {
  if (toLocale((await notificationSettings.findOne({ _id }))?.locale) === locale) return;
  await notificationSettings.updateOne({ _id }, { $set: { locale } }, { upsert: true });
}

export async function forgetNotifications({ _id }: Account): Promise<void> {
  await notifications.deleteMany({ accountId: _id });
  await notificationSettings.deleteOne({ _id });
  await setOptedOut(optOutIdOf(NOTIFICATIONS, _id), false);
}

export async function mailLocaleOf({ _id }: Account): Promise<Locale> {
  return (await notificationSettings.findOne({ _id }))?.locale ?? site().defaultLocale;
}
