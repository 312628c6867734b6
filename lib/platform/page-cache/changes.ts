import { processWide } from '@/lib/platform/config/process-wide';
import { collection } from '@/lib/platform/db/database';
import { newId } from '@/lib/platform/db/ids';
import { readSite } from '@/lib/platform/site/store';
import { HOUR } from '@/lib/platform/time/clock-time';
import { takeAbandoned } from '@/lib/platform/db/deadline';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { freshness } from './freshness';
import { followInstances } from './instances';

/** Every cached page has this tag, so expiring it expires them all. */
export const WHOLE_SITE = 'site';

/** The cache tags are stored as `subjects`. */
const pageChanges = collection<{ _id: string; subjects: string[]; expiresAt: Date }>('pageChanges');

/** How far each poll reaches back before the last, for clocks that differ and for slow inserts. */
const OVERLAP_MS = 10_000;

const state = processWide('pageChanges', () => ({
  unannounced: new Set<string>(),
  seen: new Set<string>(),
  readAt: Date.now(),
}));

/** Call after a write. Pages that show these tags are regenerated on their next request. */
export async function expirePages(...tags: string[]): Promise<void> {
  for (const tag of tags) state.unannounced.add(tag);
  await freshness.expire(tags);
}

/** Tells other processes on this database what has changed here. A command calls it before it exits. */
export async function announceChanges(): Promise<void> {
  const tags = [...state.unannounced];
  if (tags.length === 0) return;
  state.unannounced.clear();
  const _id = newId();
  state.seen.add(_id);
  try {
    await pageChanges.insertOne({
      _id,
      subjects: tags.length > 500 ? [WHOLE_SITE] : tags,
      expiresAt: new Date(Date.now() + HOUR),
    });
  } catch (error) {
    for (const tag of tags) state.unannounced.add(tag);
    throw error;
  }
}

/** Expires the pages that other processes have announced as changed. */
export async function followChanges(): Promise<void> {
  const now = Date.now();
  const since = new Date(state.readAt - OVERLAP_MS + HOUR);
  const recent = await pageChanges.find({ expiresAt: { $gt: since } }).toArray();
  const changed = recent
    .filter(({ _id }) => !state.seen.has(_id))
    .flatMap(({ subjects }) => subjects);
  if (changed.includes(WHOLE_SITE)) await readSite();
  state.seen = new Set(recent.map(({ _id }) => _id));
  state.readAt = now;
  await freshness.expire(changed);
  // A request that gave up never expired its pages. The database answers again, so they can be renewed.
  if (takeAbandoned()) await readSite().finally(() => expirePages(WHOLE_SITE));
}

/** What a server does several times a second. */
export async function exchangeChanges(): Promise<void> {
  try {
    await announceChanges();
    await followChanges();
    // A server that has come ends `sharedReply`. One that has crashed may have left a change unannounced.
    if (await followInstances()) await readSite().finally(() => freshness.expire([WHOLE_SITE]));
    freshness.isDatabaseAway = false;
  } catch (error) {
    freshness.isDatabaseAway = isDatabaseAway(error);
    throw error;
  }
}
