import { serveApi } from '@/test/support/api';
import { placeFirstFormat, releasedRecord } from '@/test/support/first-format';
import { setClock } from '@/test/support/world';

process.env.SITE_URL = 'http://events.example.org';
const site = serveApi();
const released = releasedRecord();
const visitor = site.visitor();

beforeAll(() => placeFirstFormat('released-site'));
beforeEach(() => setClock('2026-12-21T12:00Z'));

function stillSignedIn(who: string) {
  const client = site.visitor();
  client.cookies.set('next-auth.session-token', released.sessions[who]);
  return client;
}

test.each(['visitor', 'script', 'organiser', 'second'])(
  'the %s reads all that the release answered',
  async (who) => {
    const client = who in released.sessions ? stillSignedIn(who) : visitor;
    const headers = who === 'script' ? { authorization: `Bearer ${released.apiToken}` } : {};
    const replies = {};
    for (const path of Object.keys(released.replies[who]))
      replies[path] = (await client.get(path, headers)).json;
    // The door's hint at an address now gives away less of a short one.
    const withoutHints = (key, value) => (key === 'hint' ? undefined : value);
    expect(replies).toMatchObject(JSON.parse(JSON.stringify(released.replies[who], withoutHints)));
  },
);

test('a cover is the same file', async () => {
  expect((await visitor.get(released.cover.url)).bytes.toString('base64')).toBe(
    released.cover.base64,
  );
});

test('a subscribed calendar sees no event added, removed or changed', async () => {
  const identities = (text) => text.match(/^(UID|SEQUENCE|DTSTART|DTEND|SUMMARY|STATUS)\b.*/gm);
  expect(identities((await visitor.get('/api/feeds/calendar')).text)).toEqual(
    identities(released.calendar),
  );
});

test('the links that the release mailed still do their work', async () => {
  const { links } = released;
  const tokenOf = (link) => link.split('/').at(-1);
  const [ticket, query] = links.confirmAddress.split('?');
  const second = stillSignedIn('second');
  const password = 'a new test password';

  const replies = [
    await visitor.post(
      `/api${ticket}/confirmation`,
      Object.fromEntries(new URLSearchParams(query)),
    ),
    await second.post(`/api/verifications/${tokenOf(links.verify)}`),
    await second.post(`/api${links.invitation}`),
    await visitor.post(`/api/resets/${tokenOf(links.reset)}`, { password }),
    await visitor.post(`/api${links.newsletter}/unsubscribe`),
    await visitor.delete(`/api/tickets/${released.tickets.german}`),
  ];
  expect(replies.map(({ status }) => status)).toEqual(replies.map(() => 200));
  expect(replies[0].json.registration.status).toBe('confirmed');
  expect((await second.get(`/api/events/${released.slugs.supper}/check-ins`)).status).toBe(200);
  const promoted = await visitor.get(`/api/tickets/${released.tickets.waiting}`);
  expect(promoted.json.registration.status).toBe('confirmed');
});

test('it knows no French until its administrator offers that', async () => {
  const french = { 'accept-language': 'fr-FR, de;q=0.5' };
  const shown = async () => ({
    error: (await visitor.get('/api/events/none', french)).json.error.message,
    named: (await visitor.get('/api/events/none?locale=fr')).json.error.message,
    files: await Promise.all(
      ['sitemap', 'robots', 'atom?locale=fr'].map(async (name) =>
        (await visitor.get(`/api/feeds/${name}`)).text.includes('/fr/'),
      ),
    ),
    menu: (await visitor.get('/api/site/identity')).json.locales,
  });
  const change = (fields) => stillSignedIn('organiser').patch('/api/site', fields);

  await change({ name: 'Harbour Events' });
  expect((await change({ defaultLocale: 'fr' })).status).toBe(422);
  expect(await shown()).toEqual({
    error: 'Dieses Event gibt es nicht.',
    named: 'There is no such event.',
    files: [false, false, false],
    menu: ['en', 'de'],
  });

  await change({ locales: ['en', 'de', 'fr'] });
  const inFrench = 'Cet événement n’existe pas.';
  expect(await shown()).toEqual({
    error: inFrench,
    named: inFrench,
    files: [true, true, true],
    menu: ['en', 'de', 'fr'],
  });

  // Links in French are out in the world by now.
  await change({ locales: ['en', 'de'] });
  expect(await shown()).toMatchObject({ named: inFrench, menu: ['en', 'de'] });
});
