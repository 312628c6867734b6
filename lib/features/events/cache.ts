import { LRUCache } from 'lru-cache';
import { processWide } from '@/lib/platform/config/process-wide';
import { freshness, type Stamp } from '@/lib/platform/page-cache/freshness';
import { readSiteData } from '@/lib/platform/page-cache/site-data';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { changesAt } from '@/lib/platform/time/next-change';
import { EVENT_LISTS } from './cache-tags';

const kept = processWide(
  'feeds',
  () => new LRUCache<string, { stamp: Stamp; value: Promise<unknown> }>({ max: 20, ttl: MINUTE }),
);

/**
 * Lets requests share one build of a feed or the like, also those that the response cache does not
 * answer: under a plain `next start`, on several instances, or with an invented query.
 */
export async function untilEventsChange<T>(key: string, build: () => Promise<T>): Promise<T> {
  let feed = kept.get(key);
  if (!feed || !freshness.isCurrent(feed.stamp)) {
    const stamp = freshness.stamp([EVENT_LISTS]);
    kept.set(key, (feed = { stamp, value: readSiteData(stamp, build) }));
    feed.value.catch(() => kept.delete(key));
  }
  const value = await feed.value;
  changesAt(feed.stamp.until);
  return value as T;
}
