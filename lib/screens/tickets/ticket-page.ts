import { calendarLinksOf } from '@/lib/features/calendar/links';
import { pictureOf } from '@/lib/features/covers/picture';
import { atExactAddress } from '@/lib/features/events/audience';
import { toAttendedEvent, toPublicEvent } from '@/lib/features/events/public-event';
import { isOver } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import { whenInOneLine } from '@/lib/features/events/when';
import { reconciledTicket } from '@/lib/features/payments/reconcile';
import { currentAnswers } from '@/lib/features/registrations/answers';
import { registrationFormOf } from '@/lib/features/registrations/availability';
import { replacementOf } from '@/lib/features/registrations/confirm-address';
import { doorCodeOf } from '@/lib/features/registrations/door-code';
import { mailedTicketPath, needsProof } from '@/lib/features/registrations/letters';
import { ticketApi } from '@/lib/features/registrations/paths';
import { ticketTypeName, toAttendee } from '@/lib/features/registrations/public-registration';
import { qrCodeOf } from '@/lib/features/registrations/qr-code';
import { isActive } from '@/lib/features/registrations/schema';
import { positionOf } from '@/lib/features/registrations/waitlist';
import { localPath, toLocale, type Locale } from '@/lib/platform/i18n/locales';
import { renderMarkdown } from '@/lib/platform/text/markdown';
import { factsOf } from '@/lib/screens/events/event-page';
import { followUpOf } from './follow-up';
import { ticketPaymentOf } from './ticket-payment';

/** A ticket as the API gives it. Only a confirmed one has the online link, the note and a door code. */
export async function readTicket(token: string, locale: Locale) {
  const { registration, event } = await reconciledTicket(token);
  const isConfirmed = registration.status === 'confirmed';
  return {
    registration: {
      ...toAttendee(registration),
      token,
      position: await positionOf(registration, event),
      doorCode: isConfirmed ? doorCodeOf(registration) : null,
    },
    event: isConfirmed
      ? { ...toAttendedEvent(event), confirmationNote: event.confirmationNote }
      : toPublicEvent(event),
    when: whenInOneLine(event, locale),
    isPast: isOver(event),
  };
}
export type ApiTicket = Awaited<ReturnType<typeof readTicket>>;

/** Where the link in the first mail leads once the address has been confirmed, or else null. */
export async function reissuedTicketPath(token: string, code: unknown, locale?: string) {
  const registration = await replacementOf(token, code);
  return registration && localPath(toLocale(locale), await mailedTicketPath(registration));
}

/** The event's own calendar file is public, so one with a private address comes from the ticket. */
function guestCalendarLinks(event: EventDocument, token: string) {
  const links = calendarLinksOf(atExactAddress(event));
  return event.privateLocation ? { ...links, ics: `${ticketApi(token)}/calendar` } : links;
}

export async function loadTicketPage(token: string, locale: Locale) {
  const { registration, event } = await reconciledTicket(token);
  const { slug, title, status, confirmationNote } = event;
  const isPast = isOver(event);
  const admits = registration.status === 'confirmed' && status !== 'cancelled';
  return {
    token,
    attendee: toAttendee(registration),
    /** Those that belong to the questions as they are now. */
    answers: currentAnswers(event.questions, registration),
    position: await positionOf(registration, event),
    ticketType: ticketTypeName(event, registration),
    /** Whether the holder can still change or cancel it. */
    isOpen: isActive(registration.status) && !isPast && !registration.checkedInAt,
    needsProof: needsProof(registration),
    event: {
      slug,
      title,
      status,
      cover: pictureOf(event),
      isPast,
      cancelReason: event.cancelReason ?? null,
    },
    form: registrationFormOf(event, locale),
    facts: factsOf(event, locale, admits),
    onlineUrl: admits ? event.onlineUrl : null,
    noteHtml: admits && confirmationNote ? renderMarkdown(confirmationNote) : null,
    qrCode: admits ? qrCodeOf(doorCodeOf(registration)) : null,
    payment: await ticketPaymentOf({ registration, event }, locale),
    followUp: await followUpOf({ registration, event }),
    calendarLinks:
      admits && status === 'published' && !isPast ? guestCalendarLinks(event, token) : null,
  };
}
export type TicketPage = Awaited<ReturnType<typeof loadTicketPage>>;
