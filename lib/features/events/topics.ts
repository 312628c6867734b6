import { isSlug, slugify } from '@/lib/platform/text/slug';
import { listEvents } from './queries';
import { events } from './schema';

export interface Topic {
  key: string;
  name: string;
}

export const toTopic = (name: string): Topic => ({ key: slugify(name), name });

/** Null unless some listed event, past or future, has it. */
export async function findTopic(key: string): Promise<Topic | null> {
  const event = isSlug(key) ? await events.findOne({ listed: true, topicKeys: key }) : null;
  return event?.topics.map(toTopic).find((topic) => topic.key === key) ?? null;
}

/** The most frequent topics among the next hundred events. */
export async function popularTopics(limit: number): Promise<Topic[]> {
  const { items } = await listEvents({ limit: 100 });
  const counted = new Map<string, { topic: Topic; count: number }>();
  for (const topic of items.flatMap((event) => event.topics.map(toTopic))) {
    const entry = counted.get(topic.key) ?? { topic, count: 0 };
    counted.set(topic.key, { ...entry, count: entry.count + 1 });
  }
  return [...counted.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, limit)
    .map(({ topic }) => topic);
}
