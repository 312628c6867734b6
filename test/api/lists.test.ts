import { loadMonth, thisMonth } from '@/lib/features/events/month';
import { nextUp } from '@/lib/features/events/next-up';
import { placesOf } from '@/lib/features/events/places';
import { watchingClock } from '@/lib/platform/time/next-change';
import { loadListPage } from '@/lib/screens/events/list-page';
import { loadEmbedPage } from '@/lib/screens/feeds/embed-page';
import { serveApi } from '@/test/support/api';
import { loadPage } from '@/test/support/pages';
import { signedIn } from '@/test/support/people';
import { setClock } from '@/test/support/world';

const site = serveApi();
const titles = (events) => events.map(({ title }) => title);
const cards = async (query) => (await site.visitor().get(`/api/events?view=cards&${query}`)).json;
const exhibitions = Array.from({ length: 8 }, (_, n) => `Exhibition ${n}`);
let administrator;

// Wednesday, 4 June 2031, half past nine in Auckland. In UTC it is still Tuesday.
const NOW = '2031-06-03T21:30Z';

beforeAll(async () => {
  setClock(NOW);
  administrator = await signedIn(site, { administrator: true });
  const online = { onlineUrl: 'https://example.org/call' };
  for (const [title, start, end, more] of [
    ...exhibitions.map((title, n) => [title, `2031-03-0${n + 1}`, '2031-09-30']),
    ['Conference', '2031-06-03', '2031-06-05'],
    ['Breakfast', '2031-06-04T07:00', '2031-06-04T08:00'],
    ['Call in London', '2031-06-03T23:00', null, { ...online, timeZone: 'Europe/London' }],
    ['Concert', '2031-06-04T20:00', '2031-06-04T22:00', { ...online, location: 'Town hall' }],
    ['Webinar', '2031-06-05T00:30', null, { location: 'Online' }],
    ['Party', '2031-06-06T21:00', '2031-06-07T02:00'],
    ['Market', '2031-06-07', null],
    ['Late film', '2031-06-08T23:30', null],
    ['Monday', '2031-06-09', null],
  ])
    await administrator.createEvent({ title, start, end, timeZone: 'Pacific/Auckland', ...more });
});
beforeEach(() => setClock(NOW));

describe('lists with an address of their own', () => {
  const week = ['Call in London', 'Concert', 'Webinar', 'Party', 'Market', 'Late film'];

  test.each([
    ['today', ['Call in London', 'Concert']],
    ['this-weekend', ['Market', 'Late film']],
    ['this-week', week],
    ['online', ['Call in London', 'Concert', 'Webinar']],
    ['in-person', ['Concert', 'Party', 'Market', 'Late film', 'Monday']],
  ])('%s has %j, in the zone of most events', async (list, expected) => {
    expect(titles((await loadListPage(list, 'en')).upcoming.events)).toEqual(expected);
  });

  test('they continue page by page, and an invented one is neither a page nor a query', async () => {
    const all = await site.visitor().all('/api/events?view=cards&list=this-week&limit=2', 'events');
    expect(titles(all)).toEqual(week);
    expect(await loadListPage('tomorrow', 'en')).toBeNull();
    expect(Object.keys((await cards('list=tomorrow')).error.fields)).toEqual(['list']);
  });

  test('on Sunday, the weekend is what is left of that day', async () => {
    setClock('2031-06-08T00:00Z');
    const { dates, upcoming } = await loadListPage('this-weekend', 'en');
    expect([dates, titles(upcoming.events)]).toEqual([
      expect.stringMatching(/^Sunday,? 8 June/),
      ['Late film'],
    ]);
  });

  test('the site’s own zone decides once it has one', async () => {
    await administrator.patch('/api/site', { timeZone: 'America/New_York' });
    const { dates, upcoming } = await loadListPage('today', 'en');
    setClock('2031-07-01T02:00Z');
    const month = await thisMonth();
    await administrator.patch('/api/site', { timeZone: null });
    expect(dates).toContain('3 June');
    expect(titles(upcoming.events)).toEqual(['Conference', 'Call in London']);
    expect(month).toBe('2031-06-01');
  });

  test.each([
    ['an event ends', '2031-06-04T09:55Z', '2031-06-04T10:00Z'],
    ['it is midnight', '2031-06-04T11:55Z', '2031-06-04T12:00Z'],
  ])('a cached list is kept until %s', async (_, now, change) => {
    setClock(now);
    const period = { readAt: Date.now(), until: Infinity };
    await watchingClock(period, () => loadListPage('today', 'en'));
    expect(new Date(period.until)).toEqual(new Date(change));
  });
});

describe('events that are still running', () => {
  test('come after what starts, and can all be reached', async () => {
    const { events, running } = await cards('limit=2');
    expect(titles(events)).toEqual(['Call in London', 'Concert']);
    expect(titles(running.events)).toEqual(exhibitions.slice(0, 4));
    for (const list of ['', 'today'])
      expect(titles((await cards(`running=1&list=${list}`)).events)).toEqual([
        ...exhibitions,
        'Conference',
      ]);
  });

  test('keep their place in the public API', async () => {
    const { json } = await site.visitor().get('/api/events?limit=10');
    expect(titles(json.events)).toEqual([...exhibitions, 'Conference', 'Call in London']);
    expect(Object.keys(json)).toEqual(['events', 'nextCursor']);
  });

  test('get a share of the embed, within its limit', async () => {
    const { events, running } = await loadEmbedPage({}, 'en');
    expect(titles(events)).toEqual(['Call in London', 'Concert', 'Webinar', 'Party']);
    expect(titles(running)).toEqual(['Exhibition 0']);
  });

  test('do not fill the home page even before they open', async () => {
    setClock('2031-02-01T00:00Z');
    const shown = titles((await nextUp({ limit: 8 }, 3, 'en')).upcoming);
    expect(shown.slice(0, 3)).toEqual(['Exhibition 0', 'Exhibition 1', 'Conference']);
    expect(shown).toHaveLength(8);
  });

  test('leave the month’s days to what starts on them', async () => {
    const { days, long } = await loadMonth('2031-06-01', 'en');
    expect(titles(days[3].events)).toEqual(['Breakfast', 'Concert', 'Conference']);
    expect(days[3].hasMore).toBe(false);
    expect(titles(long.events)).toEqual(exhibitions);
    expect(titles((await loadMonth('2031-03-01', 'en')).days[1].events)).toEqual(['Exhibition 1']);
  });
});

describe('a party that ends after midnight', () => {
  test('belongs to its first day and shows its times', async () => {
    const { days } = await loadMonth('2031-06-01', 'en');
    expect([titles(days[5].events), titles(days[6].events)]).toEqual([['Party'], ['Market']]);
    expect((await cards('q=party')).events).toMatchObject([
      { when: expect.stringMatching(/^21:00 – 02:00/), severalDays: false },
    ]);
    expect(await cards('q=party&from=2031-06-07')).toMatchObject({
      events: [],
      running: { events: [] },
    });
  });

  test('is listed until it ends, and keeps its end date in the API', async () => {
    setClock('2031-06-06T13:00Z');
    expect(titles((await cards('q=party')).events)).toEqual(['Party']);
    const { json } = await site.visitor().get('/api/events?q=party&from=2031-06-07');
    expect(json.events).toMatchObject([{ endDate: '2031-06-07' }]);
  });
});

test('the sitemap names these lists, and the page of a listed series', async () => {
  const repeat = 'FREQ=WEEKLY;COUNT=2';
  const start = '2032-01-01T10:00';
  const listed = await administrator.createEvent({ start, repeat });
  const unlisted = await administrator.createEvent({ start, repeat, unlisted: true });
  const { text } = await site.visitor().get('/api/feeds/sitemap');
  expect(text).toContain('/browse/today</loc>');
  expect(text).toContain(`/series/${listed.seriesId}</loc>`);
  expect(text).not.toContain(unlisted.seriesId);
});

test('an organiser is offered their own earlier places, once each', async () => {
  const organiser = await signedIn(site);
  for (const [start, location] of [
    ['2030-01-01', 'Old mill'],
    ['2032-01-01', 'Library'],
    ['2032-01-02', 'Library'],
    ['2032-01-03', null],
  ])
    await organiser.createEvent({ start, location, privateLocation: '1 Secret Street' });
  expect(await placesOf(organiser.id)).toEqual(['Library', 'Old mill']);
});

test('an organiser’s page is kept until their next event ends, even one that it does not show yet', async () => {
  const organiser = await signedIn(site);
  const { handle } = (await organiser.get('/api/account')).json.account;
  const running = (start, end) => organiser.createEvent({ start, end, timeZone: 'UTC' });
  for (let n = 0; n < 5; n++) await running('2033-01-01T10:00', '2033-12-01T10:00');
  await running('2033-02-01T10:00', '2033-02-04T15:05');

  setClock('2033-02-04T15:00Z');
  const { past, stamp } = (await loadPage(organiser, '/organisers/[handle]', { handle })).props;
  expect([past, new Date(stamp.until)]).toEqual([[], new Date('2033-02-04T15:05Z')]);
});
