export const feedLimits = {
  /** A calendar feed reaches this far back, so that last week's event stays in people's calendars. */
  pastDays: 90,
  calendarEvents: 5000,
  atomEntries: 100,
  /** Pages in one sitemap file, which lists each of them once for each language. */
  sitemapPages: 5000,
  embeddedEvents: 20,
};
