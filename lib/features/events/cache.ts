import { LRUCache } from 'lru-cache';
import { processWide } from '@/lib/platform/config/process-wide';
import { freshness, type Stamp } from '@/lib/platform/page-cache/freshness';
import { readSiteData } from '@/lib/platform/page-cache/site-data';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { changesAt } from '@/lib/platform/time/next-change';
import { EVENT_LISTS } from './cache-tags';

interface Build {
  stamp: Stamp;
  value: Promise<unknown>;
}

const MAX_CHARACTERS = 12_000_000;

const builds = processWide(
  'feeds',
  () => new LRUCache<string, Build>({ max: 20, maxSize: MAX_CHARACTERS, ttl: MINUTE }),
);

/** A text that is longer than all the room is kept alone: it is the dearest to build again. */
const sizeOf = (value: unknown) =>
  typeof value === 'string' ? Math.min(value.length + 1, MAX_CHARACTERS) : 1;

function startBuild(key: string, read: () => Promise<unknown>): Build {
  const stamp = freshness.stamp([EVENT_LISTS]);
  const build = { stamp, value: readSiteData(stamp, read) };
  builds.set(key, build, { size: 1 });
  build.value.then(
    // The cache weighs only a value that is new to it.
    (value) => builds.peek(key) === build && builds.set(key, { ...build }, { size: sizeOf(value) }),
    () => builds.delete(key),
  );
  return build;
}

/**
 * Lets requests share one build of a feed or the like, also those that the response cache does not
 * answer: under a plain `next start`, on several instances, or with an invented query.
 */
export async function untilEventsChange<T>(key: string, read: () => Promise<T>): Promise<T> {
  const kept = builds.get(key);
  const build = kept && freshness.isCurrent(kept.stamp) ? kept : startBuild(key, read);
  const value = await build.value;
  changesAt(build.stamp.until);
  return value as T;
}
