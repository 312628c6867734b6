import { serveApi } from '@/test/support/api';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const raise = () => site.visitor().post('/api/rendering/version');

test('changes at the same moment each get a version of their own', async () => {
  const answers = await Promise.all(Array.from({ length: 5 }, raise));
  expect(answers.map(({ json }) => json.version).sort()).toEqual([2, 3, 4, 5, 6]);
});

test('a change moves the list on by one event, and makes no real one', async () => {
  const list = async () => (await site.visitor().get('/api/rendering/events')).json.events;
  const before = await list();
  await raise();
  expect((await list()).slice(0, 2)).toEqual(before.slice(1));
  expect((await site.visitor().get('/api/events')).json.events).toEqual([]);
});

test('changes are rate limited', async () => {
  setClock(Date.now() + 120_000);
  const statuses = [];
  for (let n = 0; n < 31; n++) statuses.push((await raise()).status);
  expect(statuses).toEqual([...Array(30).fill(200), 429]);
});

test('/api/revalidate is off until it has a secret', async () => {
  const { status, json } = await site.visitor().post('/api/revalidate', { paths: ['/'] });
  expect([status, json.error.code]).toEqual([404, 'route_off']);
});

test.each([
  [undefined, ['/'], 401],
  ['Bearer wrong', ['/'], 401],
  ['right', ['/'], 401],
  ['Bearer right', [], 422],
  ['Bearer right', '/', 422],
])('/api/revalidate refuses %j with paths %j', (authorization, paths, status) =>
  withSettings({ TURNOUT_REVALIDATE_SECRET: 'right' }, async () => {
    const headers = authorization && { authorization };
    expect((await site.visitor().post('/api/revalidate', { paths }, headers)).status).toBe(status);
  }),
);

test('/api/revalidate names each path that is not the path of a page', () =>
  withSettings({ TURNOUT_REVALIDATE_SECRET: 'right' }, async () => {
    const paths = ['/events', 'events', '/de/api/health', '/events?a=1', '/a/../api', '//a'];
    const headers = { authorization: 'Bearer right' };
    const { json } = await site.visitor().post('/api/revalidate', { paths }, headers);
    expect(Object.keys(json.error.fields)).toEqual([1, 2, 3, 4, 5].map((n) => `paths.${n}`));
    expect(json.error.fields['paths.1']).toContain('Give the path of a page');
  }));
