import ICAL from 'ical.js';
import type { EventDocument } from '@/lib/features/events/schema';
import { addDays } from '@/lib/platform/time/clock-time';
import { site } from '@/lib/platform/site/store';
import { ownProperties } from './own-properties';
import { eventUrl } from './urls';

// A line may have 75 bytes, and ical.js does not count the space that continues one.
ICAL.foldLength = 74;

const utc = (instant: Date) => ICAL.Time.fromJSDate(instant, true);

/** ical.js escapes a property that it does not know only once it is told that it holds text. */
function addText(component: ICAL.Component, name: string, value: string | null): void {
  if (value === null) return;
  const property = new ICAL.Property(name.toLowerCase(), component);
  property.resetType('text');
  property.setValue(value);
  component.addProperty(property);
}

/** DTEND is exclusive, and must be after DTSTART. */
function endOf({ allDay, endDate, startsAt, endsAt }: EventDocument) {
  if (allDay) return { dtend: ICAL.Time.fromDateString(addDays(endDate, 1)) };
  return endsAt > startsAt ? { dtend: utc(endsAt) } : { duration: ICAL.Duration.fromSeconds(0) };
}

/** The same UID for ever and a rising SEQUENCE, so that a calendar replaces its earlier copy. */
export function calendarEntry(event: EventDocument): ICAL.Component {
  const url = eventUrl(event);
  const entry = new ICAL.Component('vevent');
  const properties = {
    uid: `${event._id}@turnout`,
    sequence: event.revision,
    dtstamp: utc(event.updatedAt),
    'last-modified': utc(event.updatedAt),
    dtstart: event.allDay ? ICAL.Time.fromDateString(event.startDate) : utc(event.startsAt),
    ...endOf(event),
    summary: event.title,
    // Not every calendar shows URL, so the description ends with the link as well.
    description: [event.summary, event.description, url].filter(Boolean).join('\n\n'),
    location: event.location,
    url,
    status: event.status === 'cancelled' ? 'CANCELLED' : 'CONFIRMED',
  };
  for (const [name, value] of Object.entries(properties)) {
    if (value !== null) entry.addPropertyWithValue(name, value);
  }
  for (const topic of event.topics) entry.addPropertyWithValue('categories', topic);

  addText(entry, ownProperties.timeZone, event.timeZone);
  addText(entry, ownProperties.summary, event.summary);
  addText(entry, ownProperties.website, event.url);
  addText(entry, ownProperties.openEnded, event.end === null ? 'TRUE' : null);
  return entry;
}

function emptyCalendar(method: string): ICAL.Component {
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', `-//${site().name}//${site().name}//EN`);
  calendar.addPropertyWithValue('method', method);
  return calendar;
}

export function calendarText(entries: ICAL.Component[], method = 'PUBLISH'): string {
  const calendar = emptyCalendar(method);
  for (const entry of entries) calendar.addSubcomponent(entry);
  return `${calendar.toString()}\r\n`;
}

/** RFC 5545 requires at least one component. This one shows nothing in anyone's calendar. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
  '',
].join('\r\n');

/** A named calendar to subscribe to. It is written batch by batch, so a long one blocks nothing. */
export async function subscriptionText(
  name: string,
  batches: AsyncIterable<EventDocument[]>,
): Promise<string> {
  const calendar = emptyCalendar('PUBLISH');
  const escapedName = name.replace(/[\\;,]/g, '\\$&');
  calendar.addPropertyWithValue('name', escapedName);
  calendar.addPropertyWithValue('x-wr-calname', escapedName);
  calendar.addProperty(ICAL.Property.fromString('REFRESH-INTERVAL;VALUE=DURATION:PT1H'));
  calendar.addPropertyWithValue('x-published-ttl', 'PT1H');
  const { accent } = site();
  if (accent) calendar.addPropertyWithValue('x-apple-calendar-color', accent);

  const end = 'END:VCALENDAR';
  let entries = '';
  for await (const batch of batches) {
    for (const event of batch) entries += `${calendarEntry(event).toString()}\r\n`;
  }
  return `${calendar.toString().slice(0, -end.length)}${entries || UTC_ZONE}${end}\r\n`;
}
