import { site } from '@/lib/platform/site/store';
import { addDays, dateAt, DAY, startOfDay } from '@/lib/platform/time/clock-time';
import { changesAt } from '@/lib/platform/time/next-change';
import { untilEventsChange } from './cache';
import { startOf } from './lookup';
import { briefPageFrom } from './queries';
import { toTopic, type Topic } from './topics';

/** The distinct items, the most frequent first. */
function byFrequency<T>(items: T[], keyOf: (item: T) => string): T[] {
  const counted = new Map<string, { item: T; count: number }>();
  for (const item of items) {
    const entry = counted.get(keyOf(item)) ?? { item, count: 0 };
    counted.set(keyOf(item), { ...entry, count: entry.count + 1 });
  }
  return [...counted.values()].sort((a, b) => b.count - a.count).map(({ item }) => item);
}

/** What is most frequent among the next hundred events, and how far ahead they reach. */
async function readOutlook() {
  const { items, nextCursor } = await briefPageFrom({ listed: true }, { limit: 100 });
  const topics = items.flatMap((event) => event.topics.map(toTopic));
  return {
    topics: byFrequency(topics, ({ key }) => key),
    timeZone: byFrequency(items, ({ timeZone }) => timeZone)[0]?.timeZone,
    reachMs: nextCursor ? startOf(nextCursor).getTime() - Date.now() : Infinity,
  };
}

/** Kept, because every search asks for it. */
const outlook = () => untilEventsChange('outlook', readOutlook);

export async function popularTopics(limit: number): Promise<Topic[]> {
  return (await outlook()).topics.slice(0, limit);
}

/** The time in which about 500 events start: few enough to sort, and enough to fill most pages. */
export async function firstSearchStep(): Promise<number> {
  return 5 * Math.max((await outlook()).reachMs, DAY);
}

/** The day last worked out, which takes longer than a query does. */
let known = { timeZone: '', today: '', since: 0, until: 0 };

/** The date in the site's zone or, if it has none, in the zone of most of its coming events. */
export async function siteToday(): Promise<{ today: string; timeZone: string }> {
  const timeZone = site().timeZone ?? (await outlook()).timeZone ?? 'UTC';
  const now = Date.now();
  if (known.timeZone !== timeZone || now < known.since || now >= known.until) {
    const today = dateAt(new Date(now), timeZone);
    known = {
      timeZone,
      today,
      since: now,
      until: startOfDay(addDays(today, 1), timeZone).getTime(),
    };
  }
  changesAt(known.until);
  return known;
}
