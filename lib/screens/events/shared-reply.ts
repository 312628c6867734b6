import { eventTag } from '@/lib/features/events/cache-tags';
import { requirePublicEvent } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Call } from '@/lib/platform/http/call';
import { sharedReply, type AddTag } from '@/lib/platform/page-cache/site-data';

/** A reply about one public event that is the same for everyone, such as those that its page polls. */
export function sharedAboutEvent<T>(
  call: Call,
  read: (event: EventDocument, addTag: AddTag) => T | Promise<T>,
): Promise<T> {
  if (!call.param('locale')) call.response.setHeader('Vary', 'Accept-Language');
  return sharedReply(call.request, [], async (addTag) => {
    const event = await requirePublicEvent(call.param('slug'));
    addTag(eventTag(event.slug));
    return read(event, addTag);
  });
}
