import { pictureOf } from '@/lib/covers/picture';
import { factsOf } from '@/lib/events/event-page';
import { toFullEvent, toPublicEvent } from '@/lib/events/public-event';
import type { Locale } from '@/lib/i18n/locales';
import { toAttendee } from './public-registration';
import { positionOf, requireTicket } from './ticket';

/** A ticket as the API gives it. Only a confirmed one has the online link. */
export async function readTicket(token: string) {
  const { registration, event } = await requireTicket(token);
  return {
    registration: { ...toAttendee(registration), token, position: await positionOf(registration) },
    event: registration.status === 'confirmed' ? toFullEvent(event) : toPublicEvent(event),
  };
}

export async function loadTicketPage(token: string, locale: Locale) {
  const { registration, event } = await requireTicket(token);
  const { slug, title, status, questions } = event;
  return {
    token,
    attendee: toAttendee(registration),
    position: await positionOf(registration),
    ticketType: event.ticketTypes.find(({ id }) => id === registration.ticketType)?.name ?? null,
    event: {
      slug,
      title,
      status,
      questions,
      cover: pictureOf(event),
      isPast: event.endsAt <= new Date(),
    },
    facts: factsOf(event, locale),
    onlineUrl: registration.status === 'confirmed' ? event.onlineUrl : null,
  };
}
export type TicketPage = Awaited<ReturnType<typeof loadTicketPage>>;
