import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { settings } from '@/lib/platform/config/settings';
import { serveApi } from '@/test/support/api';
import { upload } from '@/test/support/importing';
import { signedIn } from '@/test/support/people';

const site = serveApi();
const fair = { title: 'Fair', start: '2099-03-14T18:30' };
const file = 'Title,Start\nMarket,2099-03-14 18:30';
let administrator;

beforeAll(async () => {
  administrator = await signedIn(site, { administrator: true });
});

test('on a site without a default zone, an event must name its own', async () => {
  await administrator.patch('/api/site', { timeZone: null });
  const { status, json } = await administrator.post('/api/events', fair);
  expect([status, Object.keys(json.error.fields)]).toEqual([422, ['timeZone']]);
});

describe('the site’s default zone', () => {
  beforeAll(() => administrator.patch('/api/site', { timeZone: 'Asia/Tokyo' }));

  test('is that of a new event which names none, and never replaces one', async () => {
    const create = async (event) => (await administrator.post('/api/events', event)).json.event;
    expect(await create(fair)).toMatchObject({ startsAt: '2099-03-14T09:30:00Z' });
    const { slug } = await create({ ...fair, timeZone: 'UTC' });
    const { json } = await administrator.patch(`/api/events/${slug}`, { title: 'Renamed' });
    expect(json.event.timeZone).toBe('UTC');
  });

  test('is that of an uploaded file which names none', async () => {
    expect((await upload(administrator, file)).text).toContain('"timeZone":"Asia/Tokyo"');
  });

  test('is used by the import command too', () => {
    const csv = path.join(settings().dataDir, 'events.csv');
    mkdirSync(settings().dataDir, { recursive: true });
    writeFileSync(csv, file);
    const command = ['cli/turnout.js', 'import', csv, '--dry-run', '--json'];
    const { stdout } = spawnSync(process.execPath, command, { env: process.env, encoding: 'utf8' });
    expect(JSON.parse(stdout)).toMatchObject({
      events: [{ timeZone: 'Asia/Tokyo' }],
      problems: [],
    });
  });
});
