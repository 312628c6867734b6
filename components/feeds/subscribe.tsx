import { useIdentity } from '@/lib/platform/site/hooks';
import { CalendarMenu } from './calendar-menu';

/** `feed` is the path of a calendar feed. */
export function Subscribe({ feed }: { feed: string }) {
  const url = useIdentity().url + feed;
  const webcal = url.replace(/^https?/, 'webcal');
  const links = {
    google: `https://calendar.google.com/calendar/render?cid=${encodeURIComponent(webcal)}`,
    outlook: `https://outlook.live.com/calendar/0/addfromweb?url=${encodeURIComponent(url)}`,
    apple: webcal,
    ics: feed,
  };
  return <CalendarMenu label="subscribe" links={links} />;
}
