import type { Event, Place, VirtualLocation, WithContext } from 'schema-dts';
import { saysOnline } from '@/lib/platform/text/place';
import { Temporal } from 'temporal-polyfill';
import { socialImagePath } from '@/lib/features/covers/paths';
import type { EventDocument } from '@/lib/features/events/schema';
import { siteAddress } from '@/lib/platform/http/site-link';
import { eventUrl } from './urls';

/** 2027-03-14T18:30:00+01:00 */
function withOffset(instant: Date, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toString({ timeZone });
}

function datesOf({ allDay, end, timeZone, startDate, endDate, startsAt, endsAt }: EventDocument) {
  if (allDay) return { startDate, endDate };
  return {
    startDate: withOffset(startsAt, timeZone),
    endDate: end ? withOffset(endsAt, timeZone) : undefined,
  };
}

function attendanceOf(event: EventDocument) {
  const address = saysOnline(event.location) ? null : event.location;
  const isOnline = saysOnline(event.location) || event.onlineUrl !== null;

  const places: (Place | VirtualLocation)[] = [];
  if (address) places.push({ '@type': 'Place', name: address, address });
  // The link to join is for attendees only, so the event's page stands in for it.
  if (isOnline) places.push({ '@type': 'VirtualLocation', url: eventUrl(event) });
  const mode = !isOnline ? 'Offline' : address ? 'Mixed' : 'Online';
  return {
    eventAttendanceMode: `https://schema.org/${mode}EventAttendanceMode` as const,
    location: places.length > 1 ? places : places[0],
  };
}

/** The event in schema.org's terms, as JSON that is safe inside a <script>. */
export function structuredDataOf(
  event: EventDocument,
  organiser: { name: string; handle: string | null } | null,
): string {
  const data: WithContext<Event> = {
    '@context': 'https://schema.org',
    '@type': 'Event',
    name: event.title,
    description: event.summary ?? event.description?.slice(0, 300).toWellFormed(),
    url: eventUrl(event),
    sameAs: event.url ?? undefined,
    image: siteAddress(socialImagePath(event.slug)),
    keywords: event.topics.join(', ') || undefined,
    ...datesOf(event),
    eventStatus: `https://schema.org/Event${event.status === 'cancelled' ? 'Cancelled' : 'Scheduled'}`,
    ...attendanceOf(event),
    maximumAttendeeCapacity: event.capacity ?? undefined,
    organizer: organiser
      ? {
          '@type': 'Organization',
          name: organiser.name,
          ...(organiser.handle && { url: siteAddress(`/organisers/${organiser.handle}`) }),
        }
      : undefined,
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}
