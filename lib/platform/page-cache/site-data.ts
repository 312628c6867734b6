import type { IncomingMessage } from 'node:http';
import { watchingClock } from '@/lib/platform/time/next-change';
import { WHOLE_SITE } from './changes';
import { freshness, type Stamp } from './freshness';
import { isOnlyServer } from './instances';

/** Adds a tag that only the data reveals. */
export type AddTag = (tag: string) => void;
type Read<T> = (addTag: AddTag) => T | Promise<T>;

/** Reads something public, and completes its stamp. */
export function readSiteData<T>(stamp: Stamp, read: Read<T>): Promise<T> {
  stamp.tags.unshift(WHOLE_SITE);
  return watchingClock(stamp, async () => read((tag) => stamp.tags.push(tag)));
}

/**
 * What `liveProps` is to a page: says that an API route's reply is the same for everyone, and lets
 * the response cache keep it. The API must never lag, and news of another instance's write takes a
 * moment to arrive, so this does nothing where there are several.
 */
export function sharedReply<T>(
  request: IncomingMessage,
  tags: string[],
  read: Read<T>,
): Promise<T> {
  const stamp = freshness.stamp([...tags]);
  if (isOnlyServer()) freshness.share(request.headers, stamp);
  return readSiteData(stamp, read);
}
