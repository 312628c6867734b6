import type { CalendarLinks } from '@/lib/features/calendar/links';
import { CalendarMenu } from './calendar-menu';

export function AddToCalendar({ links }: { links: CalendarLinks }) {
  return <CalendarMenu label="addToCalendar" links={{ ...links, apple: links.ics }} />;
}
