import { demoEvents } from '@/data/demo-events';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { updateProfile } from '@/lib/features/accounts/profile';
import { accounts } from '@/lib/features/accounts/schema';
import { createAccount } from '@/lib/workflows/membership/sign-up';
import { settings } from '@/lib/platform/config/settings';
import { database } from '@/lib/platform/db/database';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { meta } from '@/lib/platform/db/meta';
import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import { events } from '@/lib/features/events/schema';
import { forgetFollowers } from '@/lib/features/followers/commands';
import { forgetOptOuts } from '@/lib/features/mail-rules/opt-out';
import { forgetNotifications, setFrequency } from '@/lib/features/notifications/commands';
import { series } from '@/lib/features/series/schema';
import { readSite, site } from '@/lib/platform/site/store';
import { stageDemoEvent } from './stage';

/** No form accepts this address and the account has no password, so nobody can sign in as it. */
export const demoOrganiser = { name: 'Turnout Demo', email: 'demo@invalid', passwordHash: null };

export async function hasDemoEvents(): Promise<boolean> {
  return (await findAccountByEmail(demoOrganiser.email)) !== null;
}

/** Visitors read who hosts the demo events, so that name follows the site's. */
export async function nameDemoAfterSite(): Promise<void> {
  const owner = await findAccountByEmail(demoOrganiser.email);
  const name = `${site().name} Demo`;
  if (owner && owner.name !== name) await updateProfile(owner, { name });
}

/** Returns how many there were. */
export async function removeDemoEvents(): Promise<number> {
  const owner = await findAccountByEmail(demoOrganiser.email);
  if (!owner) return 0;
  await series.deleteMany({ ownerId: owner._id });
  const found = await events.find({ ownerId: owner._id }).toArray();
  for (const event of found) await deleteEvent(event);
  await forgetFollowers(owner._id);
  await forgetOptOuts(owner._id);
  await forgetNotifications(owner);
  await accounts.deleteOne({ _id: owner._id });
  return found.length;
}

/** Replaces any earlier demo events. Returns how many there are now. */
export async function addDemoEvents(): Promise<number> {
  await removeDemoEvents();
  const owner = await createAccount({ ...demoOrganiser, publishing: 'allowed' });
  // News of comments would only bounce.
  await setFrequency(owner, 'never');
  for (const demo of demoEvents) await stageDemoEvent(demo, owner);
  await readSite().then(nameDemoAfterSite);
  await meta.updateOne({ _id: 'demo' }, { $set: { value: 'added' } }, { upsert: true });
  return events.countDocuments({ ownerId: owner._id });
}

/** Follows TURNOUT_DEMO, but at most once for a database: removed demo events stay removed. */
export async function addDemoEventsIfWanted(): Promise<void> {
  const isNewAndEmbedded = async () =>
    (await database()).kind === 'embedded' && !(await accounts.findOne({}));
  if (!(settings().demo ?? (await isNewAndEmbedded()))) return;
  if (await unlessDuplicate(meta.insertOne({ _id: 'demo', value: 'added' }))) await addDemoEvents();
}
