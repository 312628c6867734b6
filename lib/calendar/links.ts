import { eventPath } from '@/lib/events/paths';
import type { EventDocument } from '@/lib/events/schema';

/** The ways to put one event into a personal calendar. */
export function calendarLinksOf(event: EventDocument) {
  return { ics: `${eventPath(event.slug)}.ics` };
}
export type CalendarLinks = ReturnType<typeof calendarLinksOf>;
