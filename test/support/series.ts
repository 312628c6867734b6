let count = 0;

/** Creates a series, by default on Tuesdays from 18 March 2031, and gives ways to read and edit it. */
export async function createSeries(organiser, repeat: string, fields = {}) {
  const title = `Series${++count}x`;
  const { json } = await organiser.post('/api/events', {
    title,
    start: '2031-03-18T19:00',
    end: '2031-03-18T21:00',
    timeZone: 'Europe/Berlin',
    repeat,
    ...fields,
  });
  const slugs = json.occurrences?.map(({ slug }) => slug);
  const paths = slugs?.map((slug) => `/api/events/${slug}`);
  const listed = () => organiser.all(`/api/events?q=${title}&from=2031-01-01&limit=100`, 'events');
  return {
    ...json,
    slugs,
    paths,
    listed,
    /** A field of each date that it was created with. */
    read: (field) =>
      Promise.all(paths.map(async (path) => (await organiser.get(path)).json.event?.[field])),
    /** The month and day of each date that now takes place. */
    days: async () => (await listed()).map(({ startDate }) => startDate.slice(5)),
    editFrom: (n, changes, by = organiser) => by.patch(`${paths[n]}?scope=following`, changes),
    preview: async (n, changes, scope = 'following') =>
      (await organiser.post(`/api/previews/edit/${slugs[n]}?scope=${scope}`, changes)).json,
  };
}
