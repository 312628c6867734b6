import { events } from '@/lib/features/events/schema';
import { loadOwnEvents } from '@/lib/screens/dashboard/own-events';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { loadSeriesPage } from '@/lib/screens/series/series-page';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';
import { createSeries } from '@/test/support/series';
import { setClock } from '@/test/support/world';

const site = serveApi();
let organiser;

beforeEach(async () => {
  setClock('2031-03-01T12:00Z');
  organiser = await signedIn(site);
});

async function keyOn(slug) {
  const { event } = await loadEventPage(await events.findOne({ slug }), 'en');
  return event.seriesPath.replace('/series/', '');
}
const feed = (key) => site.visitor().get(`/api/feeds/series/${key}`);
const slugsOf = (rows) => rows.map(({ slug }) => slug);

test('the page and the feed outlive the first date and the pattern, and show what is cancelled', async () => {
  const { slugs, paths, editFrom } = await createSeries(organiser, 'FREQ=WEEKLY;COUNT=5');
  const key = await keyOn(slugs[0]);
  await organiser.delete(paths[0]);
  await organiser.patch(paths[3], { status: 'cancelled' });
  await organiser.patch(paths[4], { status: 'draft' });
  await editFrom(2, { repeat: 'FREQ=WEEKLY;BYDAY=TH;COUNT=3' });
  setClock('2031-03-28T12:00Z');

  expect(await loadSeriesPage(key, 'en')).toMatchObject({
    pattern: 'Every week on Thursday',
    upcoming: [{ slug: slugs[2] }, { slug: slugs[3], status: 'cancelled' }],
    past: [{ slug: slugs[1] }],
  });
  const statuses = (await feed(key)).text.match(/(?<=STATUS:)\w+/g);
  expect(statuses.sort()).toEqual(['CANCELLED', 'CONFIRMED', 'CONFIRMED']);
});

test('an unlisted series is shown only at the address that its dates link to', async () => {
  const { event } = await createSeries(organiser, 'FREQ=WEEKLY;COUNT=2', { unlisted: true });
  const secret = await keyOn(event.slug);
  expect(await loadSeriesPage(secret, 'en')).toMatchObject({ noindex: true, upcoming: [{}, {}] });
  for (const key of [event.seriesId, `${secret}x`, 'made-up']) {
    expect(await loadSeriesPage(key, 'en')).toBeNull();
    expect((await feed(key)).status).toBe(404);
  }
});

test('an unlisted date of a public series leads to no other that is unlisted', async () => {
  const { event, slugs, paths, editFrom } = await createSeries(organiser, 'FREQ=WEEKLY;COUNT=3');
  for (const path of paths.slice(1)) await organiser.patch(path, { unlisted: true });
  const pageOf = async (slug) => (await loadEventPage(await events.findOne({ slug }), 'en')).event;
  expect(await keyOn(slugs[1])).toBe(event.seriesId);
  expect(slugsOf((await pageOf(slugs[1])).otherDates)).toEqual([slugs[0]]);
  expect(slugsOf((await loadSeriesPage(event.seriesId, 'en')).upcoming)).toEqual([slugs[0]]);
  expect((await feed(event.seriesId)).text).not.toContain('20310325');

  await editFrom(0, { unlisted: true });
  expect(await pageOf(slugs[0])).toMatchObject({ seriesPath: null, otherDates: [] });
});

test.each([
  ['FREQ=DAILY;INTERVAL=3', 'Alle 3 Tage'],
  ['FREQ=WEEKLY;BYDAY=TH,TU', 'Jede Woche am Dienstag und Donnerstag'],
  ['FREQ=MONTHLY', 'Jeden Monat am 18.'],
  ['FREQ=MONTHLY;BYDAY=3TU', 'Jeden Monat am dritten Dienstag'],
  ['FREQ=MONTHLY;BYDAY=TU,TH;BYSETPOS=-1', 'Eine Reihe von Events'],
])('%s reads as "%s"', async (repeat, words) => {
  const { event } = await createSeries(organiser, `${repeat};COUNT=2`);
  expect((await loadSeriesPage(event.seriesId, 'de')).pattern).toBe(words);
});

test('the dashboard has a series once, as its next date that takes place, on any page size', async () => {
  const daily = await createSeries(organiser, 'FREQ=DAILY;COUNT=12');
  const singles = [];
  for (const day of ['22', '25', '31'])
    singles.push((await organiser.createEvent({ start: `2031-03-${day}T10:00` })).slug);
  await organiser.patch(daily.paths[3], { status: 'cancelled' });
  setClock('2031-03-21T12:00Z');

  async function all(show, limit) {
    const cards = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await loadOwnEvents({ _id: organiser.id }, { show, limit, cursor }, 'en');
      cards.push(...page.events);
      cursor = page.nextCursor;
    }
    return cards;
  }
  for (const limit of [1, 2, 20])
    expect(slugsOf(await all('upcoming', limit))).toEqual([
      singles[0],
      daily.slugs[4],
      ...singles.slice(1),
    ]);
  expect(await all('past', 1)).toMatchObject([
    { slug: daily.slugs[2], series: { pattern: 'Every day', more: 2 } },
  ]);
});
