import { sign } from '@/lib/platform/db/signature';
import { toMailItem } from '@/lib/features/events/mail-item';
import type { EventDocument } from '@/lib/features/events/schema';
import { siteLink } from '@/lib/platform/http/site-link';
import { translator, type Messages } from '@/lib/platform/i18n/messages';
import type { Letter } from '@/lib/platform/mail/letter';
import type { Outgoing } from '@/lib/platform/mail/outbox';
import { invitationFor } from './invitation';
import { ticketPath } from './paths';
import type { Registration } from './schema';

type OccasionOf<Key> = Key extends `${infer Name}.subject` ? Name : never;
export type Occasion = OccasionOf<keyof Messages['ticketMail']>;

/** The occasions that put the event into a calendar, or take it out. */
const calendarMethods: Partial<Record<Occasion, 'REQUEST' | 'CANCEL'>> = {
  confirmed: 'REQUEST',
  promoted: 'REQUEST',
  approved: 'REQUEST',
  changed: 'REQUEST',
  cancelled: 'CANCEL',
  declined: 'CANCEL',
  eventCancelled: 'CANCEL',
};

/** The ticket's path, with the proof of having read the mail while the address is unconfirmed. */
export async function mailedTicketPath({ token, awaits }: Registration): Promise<string> {
  return (
    ticketPath(token) + (awaits.includes('address') ? `?code=${await sign('address', token)}` : '')
  );
}

interface Details {
  key: string;
  /** Whether the event is, or has been until now, in this person's calendar. */
  inCalendar?: boolean;
}

/** A mail to the holder of a registration: an organiser's words, or ours in the holder's language. */
export async function mailAbout(
  occasion: Occasion | Pick<Letter, 'subject' | 'paragraphs' | 'replyTo'>,
  event: EventDocument,
  registration: Registration,
  { key, inCalendar = registration.status === 'confirmed' }: Details,
): Promise<Outgoing> {
  const { _id, email, name, locale, status, awaits, size } = registration;
  const t = translator(locale, 'ticketMail');
  const item = toMailItem(event, locale);
  const method = typeof occasion === 'string' ? calendarMethods[occasion] : undefined;
  const words =
    typeof occasion === 'string'
      ? {
          subject: t(`${occasion}.subject`, { event: event.title }),
          paragraphs: [t('greeting', { name }), t(`${occasion}.text`)],
        }
      : occasion;
  if (size > 1) item.lines.push(t('party', { count: size }));
  if (event.onlineUrl && status === 'confirmed' && method !== 'CANCEL')
    item.lines.push(t('online', { url: event.onlineUrl }));

  return {
    key,
    to: email,
    locale,
    personId: _id,
    eventId: event._id,
    letter: {
      ...words,
      items: [item],
      action: {
        label: t(awaits.includes('address') ? 'confirmAction' : 'ticketAction'),
        url: siteLink(locale, await mailedTicketPath(registration)),
      },
      calendar: method && inCalendar ? invitationFor(event, registration, method) : undefined,
    },
  };
}
