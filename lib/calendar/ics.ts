import ICAL from 'ical.js';
import { settings } from '@/lib/config/settings';
import { eventPath } from '@/lib/events/paths';
import type { EventDocument } from '@/lib/events/schema';
import { addDays } from '@/lib/time/clock-time';

const utc = (instant: Date) => ICAL.Time.fromJSDate(instant, true);

/** The same UID for ever and a rising SEQUENCE, so that a calendar replaces its earlier copy. */
export function calendarEntry(event: EventDocument): ICAL.Component {
  const url = settings().siteUrl + eventPath(event.slug);
  const entry = new ICAL.Component('vevent');
  const properties = {
    uid: `${event._id}@turnout`,
    sequence: event.revision,
    dtstamp: utc(event.updatedAt),
    dtstart: event.allDay ? ICAL.Time.fromDateString(event.startDate) : utc(event.startsAt),
    // The end is exclusive.
    dtend: event.allDay ? ICAL.Time.fromDateString(addDays(event.endDate, 1)) : utc(event.endsAt),
    summary: event.title,
    description: event.summary,
    location: event.location,
    url,
    status: event.status === 'cancelled' ? 'CANCELLED' : 'CONFIRMED',
  };
  for (const [name, value] of Object.entries(properties)) {
    if (value !== null) entry.addPropertyWithValue(name, value);
  }
  return entry;
}

export function calendarText(entries: ICAL.Component[], method = 'PUBLISH'): string {
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Turnout//Turnout//EN');
  calendar.addPropertyWithValue('method', method);
  for (const entry of entries) calendar.addSubcomponent(entry);
  return `${calendar.toString()}\r\n`;
}
