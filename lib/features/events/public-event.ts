import { toIso } from '@/lib/platform/time/clock-time';
import { inputOf, type EventDocument } from './schema';

/** The stored fields that anyone may read. A new field is private until it is named here. */
// prettier-ignore
const publicFields = [
  'slug', 'title', 'summary', 'description', 'location', 'url', 'topics', 'cover',
  'start', 'end', 'timeZone', 'repeatedHour', 'allDay', 'startDate', 'endDate',
  'status', 'unlisted', 'featured', 'demo', 'revision', 'comments', 'eraseAfterDays',
  'capacity', 'waitlist', 'maxGuests', 'registrationOpens', 'registrationCloses',
  'admission', 'needsApproval', 'confirmAddress', 'questions', 'ticketTypes',
  'currency', 'paymentMethods', 'refundUntilHours',
] as const;

/** The subscribed calendar that it comes from, if any. */
export const sourceOf = ({ source }: EventDocument) =>
  source ? { name: source.name, url: source.url } : null;

/** An event as anyone reads it. */
export function toPublicEvent(event: EventDocument) {
  const fields = Object.fromEntries(publicFields.map((name) => [name, event[name]]));
  return {
    ...(fields as Pick<EventDocument, (typeof publicFields)[number]>),
    repeat: event.series?.movedRepeat ?? event.series?.repeat ?? null,
    seriesId: event.series?.id ?? null,
    cancelReason: event.cancelReason ?? null,
    source: sourceOf(event),
    startsAt: toIso(event.startsAt),
    endsAt: toIso(event.endsAt),
    online: event.onlineUrl !== null,
    hasPrivateLocation: Boolean(event.privateLocation),
  };
}

/** An event as a confirmed attendee reads it. */
export function toAttendedEvent(event: EventDocument) {
  const { onlineUrl, privateLocation } = event;
  return { ...toPublicEvent(event), onlineUrl, privateLocation };
}

export function reviewOf({ review }: EventDocument) {
  return review ? { state: review.state, reason: review.reason } : null;
}

/** An event as its organisers read it: with everything that they can write. */
export function toFullEvent(event: EventDocument) {
  return {
    ...toPublicEvent(event),
    review: reviewOf(event),
    discountUses: event.seats.discountUses ?? [],
    ...inputOf(event),
  };
}
export type FullEvent = ReturnType<typeof toFullEvent>;
