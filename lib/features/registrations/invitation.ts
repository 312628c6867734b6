import ICAL from 'ical.js';
import { calendarEntry, calendarText } from '@/lib/features/calendar/ics';
import type { EventDocument } from '@/lib/features/events/schema';
import { sender } from '@/lib/platform/mail/transport';
import type { Registration } from './schema';

/**
 * The calendar attachment of a mail. Calendars act on it by themselves only if it is an invitation
 * with an organiser and an attendee; the site stands in for the organiser, whose address is private.
 */
export function invitationFor(
  event: EventDocument,
  { email }: Registration,
  method: 'REQUEST' | 'CANCEL',
) {
  const entry = calendarEntry(event);
  // Of two copies with one SEQUENCE, such as a cancellation and a new registration, the later wins.
  entry.updatePropertyWithValue('dtstamp', ICAL.Time.fromJSDate(new Date(), true));
  if (method === 'CANCEL') entry.updatePropertyWithValue('status', 'CANCELLED');
  entry.addPropertyWithValue('organizer', `mailto:${sender().address}`);
  const attendee = entry.addPropertyWithValue('attendee', `mailto:${email}`);
  attendee.setParameter('partstat', 'ACCEPTED');
  attendee.setParameter('rsvp', 'FALSE');
  return { method, content: calendarText([entry], method) };
}
