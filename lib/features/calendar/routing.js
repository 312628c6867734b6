// Read by next.config.js, so it is plain JavaScript.

/** The public addresses of the feeds. */
exports.feedRewrites = [
  { source: '/calendar.ics', destination: '/api/feeds/calendar' },
  { source: '/events/:slug.ics', destination: '/api/feeds/events/:slug' },
  { source: '/series/:key.ics', destination: '/api/feeds/series/:key' },
  { source: '/topics/:topic.ics', destination: '/api/feeds/topics/:topic' },
  { source: '/organisers/:handle.ics', destination: '/api/feeds/organisers/:handle' },
  { source: '/feed.xml', destination: '/api/feeds/atom' },
  { source: '/robots.txt', destination: '/api/feeds/robots' },
  { source: '/sitemap.xml', destination: '/api/feeds/sitemap' },
  // A sitemap may only list addresses at or below its own folder, so the parts stay at the top.
  { source: '/sitemap-:part(\\d+).xml', destination: '/api/feeds/sitemap/:part' },
];
