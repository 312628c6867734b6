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
  { email, status }: Registration,
  method: 'REQUEST' | 'CANCEL',
) {
  const entry = calendarEntry(event);
  // A seat that is given up takes the next number, and leaves the one after it for a return.
  const withdrawals = event.seats.withdrawals ?? 0;
  const isWithdrawn = status !== 'confirmed' && withdrawals > 0;
  entry.updatePropertyWithValue('sequence', event.revision + 2 * withdrawals - Number(isWithdrawn));
  entry.updatePropertyWithValue('dtstamp', ICAL.Time.fromJSDate(new Date(), true));
  if (method === 'CANCEL') entry.updatePropertyWithValue('status', 'CANCELLED');
  entry.addPropertyWithValue('organizer', `mailto:${sender().address}`);
  const attendee = entry.addPropertyWithValue('attendee', `mailto:${email}`);
  attendee.setParameter('partstat', 'ACCEPTED');
  attendee.setParameter('rsvp', 'FALSE');
  return { method, content: calendarText([entry], method) };
}
