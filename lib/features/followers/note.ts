import type { EventDocument } from '@/lib/features/events/schema';

type Listing = Pick<EventDocument, 'listed' | 'announcement'>;

/**
 * What a write must store for the owner's followers to hear of the event. That happens once, when
 * it first enters the public lists, by whichever way. `before` is null for a new event.
 */
export function announcementAfter(before: Listing | null, { listed }: Listing, at = new Date()) {
  const isFirstListing = listed && !before?.listed && before?.announcement !== 'done';
  return isFirstListing ? { announcement: 'due' as const, listedAt: at } : {};
}
