import { resource } from '@/lib/platform/http/resource';

const feed = (path: string, summary: string, reply = 'text/calendar') =>
  resource(path, { GET: { summary, reply } });

export const feedsApi = {
  calendar: feed('/calendar.ics', "The site's calendar"),
  event: feed('/events/:slug.ics', 'One event as a calendar'),
  series: feed('/series/:key.ics', 'The dates of a series'),
  topic: feed('/topics/:topic.ics', "A topic's calendar"),
  organiser: feed('/organisers/:handle.ics', "An organiser's calendar"),
  atom: feed('/feed.xml', 'Upcoming events as an Atom feed', 'application/atom+xml'),
  sitemap: feed('/sitemap.xml', 'The sitemap, or an index of its parts', 'application/xml'),
  sitemapPart: feed('/sitemap-:part.xml', 'One part of the sitemap', 'application/xml'),
  robots: feed('/robots.txt', 'Rules for crawlers', 'text/plain'),
};
