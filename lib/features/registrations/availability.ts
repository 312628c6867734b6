import { isOver } from '@/lib/features/events/schedule';
import { hasPrices } from '@/lib/features/events/payment-options';
import { saleState } from '@/lib/features/events/sale';
import type { EventDocument } from '@/lib/features/events/schema';
import { describeRefusal, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { catalogues } from '@/lib/platform/i18n/messages';
import { formatInstant } from '@/lib/platform/time/format';
import { hasPassed } from '@/lib/platform/time/next-change';
import { hasOffers, offerOf, termsOf, whyNoSale } from './offer';
import { Room } from './room';

/** Why nobody can be given a seat any more, or null. */
export function whyOver(event: EventDocument): Refusal | null {
  if (event.status === 'draft') return new Refusal(409, 'event_unpublished');
  if (event.status === 'cancelled') return new Refusal(409, 'event_cancelled');
  return isOver(event) ? new Refusal(409, 'event_past') : null;
}

/** Why a visitor cannot register now, or null. Being full is decided when the seat is claimed. */
export function whyClosed(event: EventDocument, locale: Locale, invited = false): Refusal | null {
  const { opensAt, closesAt, timeZone } = event;
  const refusal = (code: 'registration_not_open' | 'registration_closed', at: Date) =>
    new Refusal(409, code, { values: { time: formatInstant(at, timeZone, locale) } });

  const over = whyOver(event);
  if (over) return over;
  if (event.admission === 'none') return new Refusal(409, 'registration_not_taken');
  if (event.admission === 'invited' && !invited) return new Refusal(403, 'invitation_required');
  if (opensAt && !hasPassed(opensAt)) return refusal('registration_not_open', opensAt);
  return closesAt && hasPassed(closesAt) ? refusal('registration_closed', closesAt) : null;
}

const nullIfUnlimited = (seats: number) => (Number.isFinite(seats) ? seats : null);

/**
 * `taken` counts seats and `waitlisted` parties. `available` is as much of `left` as a newcomer can
 * have, since the waitlist comes first. Both are null when unlimited, like `capacity`.
 */
export function seatsOf(event: EventDocument, locale: Locale, invited = false) {
  const room = new Room(event);
  const closed = whyClosed(event, locale, invited) ?? whyNoSale(event, locale);
  const available = (type: string) => {
    const isHeldUp = event.seats.heldUp?.includes(type) ?? room.countsOf(type).waiting > 0;
    return isHeldUp ? 0 : room.free(type);
  };
  const onSale = event.ticketTypes.filter((type) => saleState(event, type) === 'open');
  const types = onSale.length > 0 ? onSale.map(({ id }) => id) : [room.firstType];
  const terms = termsOf(event, locale);
  return {
    capacity: event.capacity,
    taken: room.taken,
    left: nullIfUnlimited(room.free()),
    available: nullIfUnlimited(Math.max(...types.map(available))),
    waitlisted: room.waiting,
    ticketTypes: event.ticketTypes.map((type) => {
      const { id, name, capacity } = type;
      const { taken, waiting } = room.countsOf(id);
      const left = nullIfUnlimited(room.free(id));
      return {
        id,
        name,
        capacity,
        taken,
        left,
        available: nullIfUnlimited(available(id)),
        waitlisted: waiting,
        ...(hasOffers(event) && { offer: offerOf(event, type, locale) }),
      };
    }),
    ...(terms && { terms }),
    closed: closed && describeRefusal(closed, locale),
  };
}
export type SeatCounts = ReturnType<typeof seatsOf>;

/** What the registration form needs to know. */
export function registrationFormOf(event: EventDocument, locale: Locale) {
  const { _id: eventId, slug, waitlist, maxGuests, questions, needsApproval } = event;
  return {
    eventId,
    slug,
    waitlist,
    maxGuests,
    questions,
    needsApproval,
    /** They travel with the form, so that no page of a free event carries them. */
    checkoutMessages: hasPrices(event) ? catalogues[locale].checkout : null,
    seats: seatsOf(event, locale),
  };
}
export type RegistrationFormData = ReturnType<typeof registrationFormOf>;
