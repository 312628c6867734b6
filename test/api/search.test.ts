import { serveApi } from '@/test/support/api';
import { setClock } from '@/test/support/world';

const site = serveApi();
const titles = async (query) =>
  (await site.visitor().all(`/api/events?${query}`, 'events')).map(({ title }) => title);

beforeAll(async () => {
  const organiser = await site.organiser();
  for (const event of [
    { title: 'Over', start: '2031-05-01T10:00', end: '2031-05-01T11:00' },
    { title: 'Exhibition', start: '2031-01-10', end: '2031-08-01', topics: ['Art'] },
    {
      title: 'Café Zürich',
      start: '2031-06-02T09:00',
      location: 'Große Straße, Łódź',
      topics: ['Food & Drink'],
    },
    { title: '東京の勉強会', start: '2031-06-03T00:30', timeZone: 'Pacific/Kiritimati' },
    {
      title: 'Late in Samoa',
      start: '2031-06-03T23:30',
      timeZone: 'Pacific/Pago_Pago',
      description: 'With **ukuleles**',
    },
    { title: 'Called off', start: '2031-06-05T10:00', status: 'cancelled' },
  ]) {
    await organiser.createEvent(event);
  }
});
beforeEach(() => setClock('2031-06-01T12:00Z'));

test.each([1, 2, 100])(
  'the list holds running and coming events, soonest first, in pages of %i',
  async (limit) => {
    expect(await titles(`limit=${limit}`)).toEqual([
      'Exhibition',
      'Café Zürich',
      '東京の勉強会',
      'Late in Samoa',
    ]);
  },
);

test.each([
  ['q=CAFE zur', ['Café Zürich']],
  ['q=grosse lodz', ['Café Zürich']],
  ['q=勉強', ['東京の勉強会']],
  ['q=ukulele', ['Late in Samoa']],
  ['q=cafe samoa', []],
  ['q=c.*h', []],
  ['topic=food-drink', ['Café Zürich']],
  ['topic=Art', ['Exhibition']],
  ['from=2031-06-03&to=2031-06-03', ['Exhibition', '東京の勉強会', 'Late in Samoa']],
  ['from=2031-06-04', ['Exhibition']],
  ['to=2031-06-02', ['Exhibition', 'Café Zürich']],
  ['from=2031-05-01&q=over', ['Over']],
])('%s finds %j', async (query, expected) => {
  expect(await titles(query)).toEqual(expected);
});

test.each(['limit=101', 'limit=x', 'from=tomorrow', 'cursor=%7B'])(
  '%s is refused by name',
  async (query) => {
    const { status, json } = await site.visitor().get(`/api/events?${query}`);
    expect([status, Object.keys(json.error.fields)]).toEqual([422, [query.split('=')[0]]]);
  },
);

describe('matches that lie days, months and years apart', () => {
  const starts = [
    '2031-06-02',
    '2031-06-08',
    '2031-06-09',
    '2031-09-01',
    '2033-01-01',
    '2999-01-01',
  ];
  beforeAll(async () => {
    const organiser = await site.organiser();
    for (const start of starts) await organiser.createEvent({ title: `Regatta ${start}`, start });
  });

  test.each([
    ['q=regatta&limit=1', starts],
    ['q=regatta', starts],
    ['q=regatta&to=2031-09-01', starts.slice(0, 4)],
    ['q=regatta 2999', starts.slice(5)],
    ['q=regatta&from=2999-01-01', starts.slice(5)],
  ])('are all found by %s, in order', async (query, expected) => {
    expect(await titles(query)).toEqual(expected.map((start) => `Regatta ${start}`));
  });
});
