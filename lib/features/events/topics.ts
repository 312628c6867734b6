import { isSlug, slugify } from '@/lib/platform/text/slug';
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
