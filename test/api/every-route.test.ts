import sharp from 'sharp';
import { subscribers } from '@/lib/features/newsletter/schema';
import { followers } from '@/lib/features/followers/schema';
import { withOptOut } from '@/lib/features/mail-rules/opt-out';
import { collection } from '@/lib/platform/db/database';
import { deliveriesEnded, startDeliveries } from '@/lib/platform/webhooks/deliver';
import { keptCollections } from '@/lib/tools/backup/backup';
import { routesUnder, serveApi } from '@/test/support/api';
import { calendar, entry } from '@/test/support/calendars';
import { inDays, newAddress, PASSWORD } from '@/test/support/client';
import { upload } from '@/test/support/importing';
import { startOutsideServer } from '@/test/support/outside-server';
import { loadPage, pageRoutes } from '@/test/support/pages';
import { signedIn } from '@/test/support/people';
import { scansDuring } from '@/test/support/query-plans';
import { setClock } from '@/test/support/world';

// Pages and reading routes are found on disk, so a new one is tried without being listed here.

Object.assign(process.env, { TURNOUT_RATE_LIMIT: 'off', TURNOUT_ALLOWED_HOSTS: '127.0.0.1' });
const site = serveApi();
const imprint = { locale: 'en', title: 'Imprint', text: 'Us' };
const badText = ['\0', '9999-99-99', '__proto__', 'x'.repeat(500)];
const queryNames = ['cursor', 'limit', 'q', 'status', 'show', 'from', 'locale', 'account', 'v'];
let owner, outside, guest;
/** A real value for each `[parameter]`: by the folder that it is in, or else by its own name. */
let values;

const lastSegment = (url) => url.split('/').at(-1);

beforeAll(async () => {
  [owner, outside] = [await signedIn(site, { administrator: true }), await startOutsideServer()];
  const created = async (path, body?) => (await owner.post(path, body)).json;
  const { webhook } = await created('/api/webhooks', { url: outside.serve('ok') });
  const { slug, seriesId } = await owner.createEvent({
    start: `${inDays(2)}T12:00`,
    topics: ['Art'],
    askFeedback: true,
    repeat: 'FREQ=WEEKLY;COUNT=2',
  });
  const api = `/api/events/${slug}`;
  const { handle } = (await owner.get('/api/account')).json.account;
  guest = { name: 'Ada', email: newAddress() };
  const { token } = (await owner.register(slug, guest)).json.registration;
  await created(`${api}/comments`, { ...guest, text: 'Hello' });
  await created(`${api}/invitations`, { emails: [newAddress()] });
  await created(`/api/organisers/${handle}/followers`, guest);
  await created('/api/newsletter', guest);
  await owner.request('PUT', '/api/site/pages/imprint', imprint);
  const { source } = await created('/api/sources', {
    url: outside.serve(calendar(entry('1', 'Talk'))),
  });
  const { invitation } = await created(`${api}/team`, { email: newAddress(), role: 'door' });
  const { id: importId } = (await upload(owner, 'Title,Date\nFair,2099-03-14')).json.import;
  const mail = await withOptOut({ to: guest.email, locale: 'en', letter: {} }, owner.id);
  const refused = await owner.postForm(`${api}/registrations`, { name: 'Ada', email: 'no' });
  await startDeliveries().then(deliveriesEnded);

  values = {
    slug,
    handle,
    key: seriesId,
    topic: 'art',
    list: 'this-week',
    name: 'imprint',
    part: '1',
    file: 'icon.svg',
    guides: 'rendering',
    notices: 'subscribed',
    pictures: 'logo',
    tickets: token,
    feedback: token,
    webhooks: webhook.id,
    delivery: (await owner.get(`/api/webhooks/${webhook.id}/deliveries`)).json.deliveries[0].id,
    sources: source.id,
    import: importId,
    imports: importId,
    invitations: lastSegment(invitation.url),
    rsvp: lastSegment((await owner.get(`${api}/invitations`)).json.invitations[0].url),
    following: (await followers.findOne({ organiserId: owner.id })).token,
    newsletter: (await subscribers.findOne({})).token,
    'opt-out': lastSegment(mail.letter.unsubscribe.url),
    'opt-outs': lastSegment(mail.letter.unsubscribe.url),
    retry: lastSegment(refused.headers.get('location')),
  };
});
afterAll(() => outside.stop());

const PARAMETER = /([\w-]+)\/\[(\w+)\]/g;
const valueOf = (folder, name) =>
  (['guides', 'notices', 'pictures'].includes(folder) ? values[folder] : values[name]) ??
  values[folder] ??
  'made-up';
const paramsOf = (route) =>
  Object.fromEntries(
    [...route.matchAll(PARAMETER)].map(([, folder, name]) => [name, valueOf(folder, name)]),
  );
const pathOf = (route, params = paramsOf(route)) =>
  route.replace(/\[(\w+)\]/g, (_, name) => encodeURIComponent(params[name]));

const readingRoutes = routesUnder('api').filter((route) => !/\.\.\.|\/rendering\//.test(route));

describe('bad parameters', () => {
  /** Each path parameter spoiled in turn, and then the whole query. */
  const spoiled = (route) =>
    badText.flatMap((text) => [
      ...Object.keys(paramsOf(route)).map((name) => [{ ...paramsOf(route), [name]: text }, {}]),
      [paramsOf(route), Object.fromEntries(queryNames.map((name) => [name, text]))],
      [paramsOf(route), { cursor: text }],
    ]);

  test('make no page fail', async () => {
    const failed = [];
    // Next itself turns away a guide that was not built.
    for (const route of pageRoutes().filter((route) => route !== '/guides/[slug]'))
      for (const [params, query] of spoiled(route))
        await loadPage(owner, route, params, query).catch(({ message }) =>
          failed.push([route, message.slice(0, 100)]),
        );
    expect(failed).toEqual([]);
  });

  test('nor any route that reads, described or not', async () => {
    const failed = [];
    for (const route of readingRoutes)
      for (const [params, query] of spoiled(route)) {
        const search = `${new URLSearchParams(query)}`;
        const { status } = await owner.get(`${pathOf(route, params)}?${search}`);
        if (status === 405) break;
        if (status >= 500) failed.push([route, search.slice(0, 40)]);
      }
    expect(failed).toEqual([]);
  });
});

test.each([
  ['POST', '/api/account/address', 'email'],
  ['POST', '/api/admin/mail/test', 'email'],
  ['POST', '/api/admin/records', 'email'],
  ['DELETE', '/api/admin/records', 'email'],
  ['POST', '/api/admin/reviews/[slug]', 'decision'],
  ['POST', '/api/events/[slug]/mail/test', 'subject'],
  ['POST', '/api/previews/calendar', 'url'],
  ['POST', '/api/previews/edit/[slug]', 'title'],
])('the undescribed %s %s refuses a bad %s and changes nothing', async (method, route, field) => {
  const everything = () =>
    Promise.all(
      keptCollections.map((name) =>
        collection(name)
          .find({}, { sort: { _id: 1 } })
          .toArray(),
      ),
    );
  const before = await everything();
  const send = (body) =>
    owner.request(method, pathOf(route), body, { 'content-type': 'application/json' });
  for (const value of [{ $ne: null }, [[]], true, 'x'.repeat(30_000)]) {
    const { status, json } = await send({ [field]: value });
    expect([status, Object.keys(json.error.fields)]).toEqual([
      422,
      expect.arrayContaining([field]),
    ]);
  }
  for (const body of ['{', '[]', 'null']) expect([400, 422]).toContain((await send(body)).status);
  expect(await everything()).toEqual(before);
});

describe('no collection is scanned', () => {
  /** SQLite calls it a scan too when a list of a whole collection is read a page at a time. */
  const butListsOf = (names, scans) =>
    scans.filter(
      (sql) => !names.some((name) => sql.includes(`"${name}" i WHERE TRUE ORDER BY i.id`)),
    );

  test('by any page', async () => {
    const notShown = [];
    const scans = await scansDuring(async () => {
      for (const route of pageRoutes())
        if (!(await loadPage(owner, route, paramsOf(route))).props) notShown.push(route);
    });
    expect(butListsOf(['accounts', 'comments', 'outbox', 'contactMessages'], scans)).toEqual([]);
    // A free ticket has no receipt.
    expect(notShown).toEqual(['/tickets/[token]/receipt']);
  });

  test('by any route that reads', async () => {
    const refused = [];
    const scans = await scansDuring(async () => {
      for (const route of readingRoutes) {
        const { status } = await owner.get(pathOf(route));
        if (status >= 400 && status !== 405) refused.push(route);
      }
    });
    expect(butListsOf(['outbox', 'subscribers'], scans)).toEqual([]);
    // These need a secret, a query and a picture.
    expect(refused).toEqual(['/api/metrics', '/api/previews/dates', '/api/uploads/[id]']);
  });

  test('by the writes that the tests of query plans leave out', async () => {
    const background = { width: 200, height: 200, channels: 3, background: 'red' };
    const picture = await sharp({ create: background }).png().toBuffer();
    const feed = outside.serve(calendar(entry('2', 'Fair')));
    const write = async (method, route, body?) => {
      const { status, text } = await owner.request(method, pathOf(route), body);
      expect([method, route, status < 300 || text]).toEqual([method, route, true]);
    };
    const scans = await scansDuring(async () => {
      await write('POST', '/api/account/address', { email: newAddress(), password: PASSWORD });
      await write('PATCH', '/api/account/notifications', { frequency: 'daily' });
      await write('POST', '/api/admin/mail/retry');
      await write('POST', '/api/events/[slug]/mail/test', { subject: 'Hello', text: 'You' });
      await write('POST', '/api/opt-outs/[token]');
      await write('DELETE', '/api/opt-outs/[token]');
      await write('POST', '/api/following/[token]/unsubscribe');
      await write('POST', '/api/previews/calendar', { url: feed, homeZone: 'UTC' });
      await write('DELETE', '/api/rsvp/[token]');
      await write('PATCH', '/api/site', { name: 'Library' });
      await write('PUT', '/api/site/pages/[name]', imprint);
      await write('DELETE', '/api/site/pages/[name]');
      await write('PUT', '/api/site/pictures/[kind]', picture);
      await write('DELETE', '/api/site/pictures/[kind]');
      await write('POST', '/api/webhooks/[id]/test');
      await write('POST', '/api/webhooks/[id]/deliveries/[delivery]/retry');
      await startDeliveries().then(deliveriesEnded);
      await write('PATCH', '/api/webhooks/[id]', { enabled: false });
      await write('DELETE', '/api/webhooks/[id]');
      setClock(`${inDays(4)}T12:00Z`);
      await write('POST', '/api/tickets/[token]/feedback', { rating: 5 });
      await write('POST', '/api/admin/records', guest);
      await write('DELETE', '/api/admin/records', guest);
    });
    // Contact messages store no key of their address, so a request for someone's data reads them all.
    expect(butListsOf(['contactMessages'], scans)).toEqual([]);
  });
});
