import { eventPath, withQuery } from '@/lib/features/events/paths';
import type { EventDocument } from '@/lib/features/events/schema';
import { addDays, toIso } from '@/lib/platform/time/clock-time';
import { eventUrl } from './urls';

/** The ways to put one event into a personal calendar. Apple's opens the `ics` file. */
export function calendarLinksOf(event: EventDocument) {
  const { title, location, allDay } = event;
  // Both services take an exclusive end.
  const [start, end] = allDay
    ? [event.startDate, addDays(event.endDate, 1)]
    : [toIso(event.startsAt), toIso(event.endsAt)];
  const details = [event.summary, eventUrl(event)].filter(Boolean).join('\n\n');

  return {
    google: withQuery('https://calendar.google.com/calendar/render', {
      action: 'TEMPLATE',
      text: title,
      dates: `${start}/${end}`.replace(/[-:]/g, ''),
      ctz: event.timeZone,
      details,
      location,
    }),
    // Outlook shows a plus sign as it is, not as a space.
    outlook: withQuery('https://outlook.live.com/calendar/0/action/compose', {
      rru: 'addevent',
      subject: title,
      startdt: start,
      enddt: end,
      allday: String(allDay),
      body: details,
      location,
    }).replaceAll('+', '%20'),
    ics: `${eventPath(event.slug)}.ics`,
  };
}
export type CalendarLinks = ReturnType<typeof calendarLinksOf>;
