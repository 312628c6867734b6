import { calendarLinksOf } from '@/lib/features/calendar/links';
import { pictureOf } from '@/lib/features/covers/picture';
import { doorCodeOf } from '@/lib/features/door/code';
import { factsOf } from '@/lib/screens/events/event-page';
import { toAttendedEvent, toPublicEvent } from '@/lib/features/events/public-event';
import { isOver } from '@/lib/features/events/schedule';
import type { Locale } from '@/lib/platform/i18n/locales';
import { ticketTypeName, toAttendee } from '@/lib/features/registrations/public-registration';
import { qrCodeOf } from '@/lib/features/registrations/qr-code';
import { isActive } from '@/lib/features/registrations/schema';
import { positionOf, requireTicket } from '@/lib/features/registrations/ticket';

/** A ticket as the API gives it. Only a confirmed one has the online link and a code for the door. */
export async function readTicket(token: string) {
  const { registration, event } = await requireTicket(token);
  const isConfirmed = registration.status === 'confirmed';
  return {
    registration: {
      ...toAttendee(registration),
      token,
      position: await positionOf(registration),
      doorCode: isConfirmed ? doorCodeOf(registration) : null,
    },
    event: isConfirmed ? toAttendedEvent(event) : toPublicEvent(event),
  };
}

export async function loadTicketPage(token: string, locale: Locale) {
  const { registration, event } = await requireTicket(token);
  const { slug, title, status, questions } = event;
  const isPast = isOver(event);
  const admits = registration.status === 'confirmed' && status !== 'cancelled';
  return {
    token,
    attendee: toAttendee(registration),
    position: await positionOf(registration),
    ticketType: ticketTypeName(event, registration),
    /** Whether the holder can still change or cancel it. */
    isOpen: isActive(registration.status) && !isPast && !registration.checkedInAt,
    event: { slug, title, status, questions, cover: pictureOf(event), isPast },
    facts: factsOf(event, locale),
    onlineUrl: admits ? event.onlineUrl : null,
    qrCode: admits ? qrCodeOf(doorCodeOf(registration)) : null,
    calendarLinks: admits && status === 'published' && !isPast ? calendarLinksOf(event) : null,
  };
}
export type TicketPage = Awaited<ReturnType<typeof loadTicketPage>>;
