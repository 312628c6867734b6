import type { Event, Offer, Place, VirtualLocation, WithContext } from 'schema-dts';
import { saysOnline } from '@/lib/platform/text/place';
import { Temporal } from 'temporal-polyfill';
import { socialImagePath } from '@/lib/features/covers/paths';
import { sellsTickets } from '@/lib/features/events/price-range';
import { saleState, saleWindow } from '@/lib/features/events/sale';
import type { EventDocument } from '@/lib/features/events/schema';
import { siteAddress } from '@/lib/platform/http/site-link';
import { toDecimal } from '@/lib/platform/i18n/money';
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

/** One for each ticket type whose sale has not ended. */
function offersOf(event: EventDocument, soldOut: string[]): Offer[] | undefined {
  const { currency, timeZone, ticketTypes, status, admission } = event;
  if (!currency || !sellsTickets(event) || status === 'cancelled' || admission !== 'open') return;
  return ticketTypes
    .filter((type) => saleState(event, type) !== 'ended')
    .map((type) => {
      const { opensAt = event.opensAt, closesAt = event.closesAt } = saleWindow(event, type);
      return {
        '@type': 'Offer',
        name: type.name,
        description: type.description ?? undefined,
        price: toDecimal(type.price, currency),
        priceCurrency: currency,
        availability: `https://schema.org/${soldOut.includes(type.id) ? 'SoldOut' : 'InStock'}`,
        validFrom: opensAt ? withOffset(opensAt, timeZone) : undefined,
        validThrough: closesAt ? withOffset(closesAt, timeZone) : undefined,
        url: eventUrl(event),
      };
    });
}

/** The event in schema.org's terms, as JSON that is safe inside a <script>. */
export function structuredDataOf(
  event: EventDocument,
  organiser: { name: string; handle: string | null } | null,
  soldOutTypes: string[] = [],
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
    offers: offersOf(event, soldOutTypes),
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
