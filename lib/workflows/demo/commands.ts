import { demoEvents, type DemoEvent } from '@/data/demo-events';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { updateProfile } from '@/lib/features/accounts/profile';
import { accounts } from '@/lib/features/accounts/schema';
import { createAccount } from '@/lib/workflows/membership/sign-up';
import { settings } from '@/lib/platform/config/settings';
import { database } from '@/lib/platform/db/database';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { meta } from '@/lib/platform/db/meta';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import { eventInput, events } from '@/lib/features/events/schema';
import { readSite, site } from '@/lib/platform/site/store';
import { addDays, todayInUtc } from '@/lib/platform/time/clock-time';

/** No form accepts this address and the account has no password, so nobody can sign in as it. */
export const demoOrganiser = { name: 'Turnout Demo', email: 'demo@invalid', passwordHash: null };

function datedFromToday({ inDays, times, lastsDays = 1 }: DemoEvent) {
  const date = addDays(todayInUtc(), inDays);
  return times
    ? { start: `${date}T${times[0]}`, end: `${date}T${times[1]}` }
    : { start: date, end: addDays(date, lastsDays - 1) };
}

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
  const found = await events.find({ ownerId: owner._id }).toArray();
  for (const event of found) await deleteEvent(event);
  await accounts.deleteOne({ _id: owner._id });
  return found.length;
}

/** Replaces any earlier demo events. Returns how many there are now. */
export async function addDemoEvents(): Promise<number> {
  await removeDemoEvents();
  const owner = await createAccount({ ...demoOrganiser, publishing: 'allowed' });
  for (const demo of demoEvents) {
    const input = eventInput.parse({ maxGuests: 0, ...demo, ...datedFromToday(demo) });
    await createEvent(input, { ownerId: owner._id, demo: true, featured: demo.featured ?? false });
  }
  await readSite().then(nameDemoAfterSite);
  await meta.updateOne({ _id: 'demo' }, { $set: { value: 'added' } }, { upsert: true });
  return demoEvents.length;
}

/** Follows TURNOUT_DEMO, but at most once for a database: removed demo events stay removed. */
export async function addDemoEventsIfWanted(): Promise<void> {
  const isNewAndEmbedded = async () =>
    (await database()).kind === 'embedded' && !(await accounts.findOne({}));
  if (!(settings().demo ?? (await isNewAndEmbedded()))) return;
  if (await unlessDuplicate(meta.insertOne({ _id: 'demo', value: 'added' }))) await addDemoEvents();
}
