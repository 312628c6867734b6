export const feedLimits = {
  /** A calendar feed reaches this far back, so that last week's event stays in people's calendars. */
  pastDays: 90,
  calendarEvents: 5000,
  atomEntries: 100,
  /** A description up to this length is always whole. Longer ones share what follows. */
  shortDescription: 1000,
  calendarCharacters: 4_000_000,
  atomCharacters: 400_000,
  /** Pages in one sitemap file, which lists each of them once for each language. */
  sitemapPages: 5000,
  embeddedEvents: 20,
};
