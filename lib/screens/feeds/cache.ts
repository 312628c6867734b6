import { LRUCache } from 'lru-cache';
import { processWide } from '@/lib/platform/config/process-wide';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { freshness, type Stamp } from '@/lib/platform/page-cache/freshness';
import { MINUTE } from '@/lib/platform/time/clock-time';

const kept = processWide(
  'feeds',
  () => new LRUCache<string, { stamp: Stamp; value: Promise<unknown> }>({ max: 20, ttl: MINUTE }),
);

/** Calendars and crawlers poll, so what `build` returns is kept until an event changes. */
export function untilEventsChange<T>(key: string, build: () => Promise<T>): Promise<T> {
  const earlier = kept.get(key);
  if (earlier && freshness.isCurrent(earlier.stamp)) return earlier.value as Promise<T>;

  // Finished at once, so that writes do not wait for a feed. A request after a write finds the
  // stamp outdated, and builds the feed again.
  const stamp = freshness.startRender([WHOLE_SITE, EVENT_LISTS]);
  freshness.finishRender(stamp);
  const value = build();
  kept.set(key, { stamp, value });
  value.catch(() => kept.delete(key));
  return value;
}
