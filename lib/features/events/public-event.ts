import { toIso } from '@/lib/platform/time/clock-time';
import { inputOf, type EventDocument } from './schema';

/** An event as its organisers and confirmed attendees read it: with the online link. */
export function toFullEvent(event: EventDocument) {
  const { slug, allDay, startDate, endDate, featured, demo, revision } = event;
  return {
    slug,
    ...inputOf(event),
    repeat: event.series?.movedRepeat ?? event.series?.repeat ?? null,
    allDay,
    startsAt: toIso(event.startsAt),
    endsAt: toIso(event.endsAt),
    startDate,
    endDate,
    online: event.onlineUrl !== null,
    featured,
    demo,
    revision,
  };
}
export type FullEvent = ReturnType<typeof toFullEvent>;

/** An event as anyone reads it. */
export function toPublicEvent(event: EventDocument) {
  const { onlineUrl, ...open } = toFullEvent(event);
  return open;
}
