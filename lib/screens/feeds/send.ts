import type { Call } from '@/lib/platform/http/call';
import { sharedReply } from '@/lib/platform/page-cache/site-data';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';

const mediaTypes = {
  calendar: 'text/calendar',
  atom: 'application/atom+xml',
  xml: 'application/xml',
  text: 'text/plain',
};

/** Next's `send` adds the ETag, and answers 304 to a reader who already has this text. */
export async function sendFeed(
  { request, response }: Call,
  kind: keyof typeof mediaTypes,
  read: () => string | Promise<string>,
): Promise<void> {
  const text = await sharedReply(request, [EVENT_LISTS], read);
  response.setHeader('Content-Type', `${mediaTypes[kind]}; charset=utf-8`);
  response.setHeader('Cache-Control', 'public, no-cache');
  response.send(text);
}
