import { rm } from 'node:fs/promises';
import path from 'node:path';
import { appRoot } from '@/lib/platform/config/settings';
import { meta } from '@/lib/platform/db/meta';
import { RESIZED_COVERS } from './cache-tags';
import { freshness } from '@/lib/platform/page-cache/freshness';
import { uploads } from './schema';

/** Long enough for a resize that began before a take-down to have written its file. */
const SETTLE_MS = 10_000;

/**
 * `/_next/image` goes on serving its copies after their source has gone, and has no way to drop
 * one. So they are all deleted, and made again on demand.
 */
async function deleteResizedCopies(): Promise<void> {
  const folder = path.join(/* turbopackIgnore: true */ appRoot(), '.next', 'cache', 'images');
  await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  await freshness.expire([RESIZED_COVERS]);
}

/** Call after an upload has gone. It acts here at once, and on other instances within a second. */
export async function dropResizedCovers(): Promise<void> {
  const update = { $set: { value: new Date().toISOString() } };
  await meta.updateOne({ _id: 'coversTakenDownAt' }, update, { upsert: true });
  await deleteResizedCopies();
}

/** Stops serving all that an account has uploaded, or serves it again. */
export async function setCoversTakenDown(ownerId: string, takenDown: boolean): Promise<void> {
  const { matchedCount } = await uploads.updateMany({ ownerId }, { $set: { takenDown } });
  if (takenDown && matchedCount > 0) await dropResizedCovers();
}

let followedUpTo = '';

/** Every instance has copies of its own, also one that was stopped during a take-down. */
export async function followCoverTakeDowns(): Promise<void> {
  const latest = (await meta.findOne({ _id: 'coversTakenDownAt' }))?.value ?? '';
  if (latest === followedUpTo) return;
  await deleteResizedCopies();
  if (Date.now() - Date.parse(latest) > SETTLE_MS) followedUpTo = latest;
}
