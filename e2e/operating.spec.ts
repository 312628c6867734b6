import { readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from './support/fixtures';
import { expectNothingLost, rush } from './support/rush';
import { Site } from './support/site';

test('a backup made during a rush opens on the other engine, whole', async ({
  startSite,
  mongodb,
}, info) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#000' } })
    .png()
    .toBuffer();
  const { upload } = (await organiser.post('/api/uploads', png)).json;
  const event = await organiser.createEvent({ capacity: 50, cover: { id: upload.id } });
  const early = [];
  for (let n = 0; n < 5; n++)
    early.push({
      email: `${n}@example.org`,
      ...(await organiser.register(event.slug, { email: `${n}@example.org` })).json.registration,
    });

  const file = info.outputPath('site.backup');
  await rush([site], event.slug, {
    after: 1,
    fault: async () => expect(await site.runBeside('backup', file)).toBe(0),
  });

  const other = new Site(mongodb ? '' : process.env.E2E_MONGODB_URI);
  try {
    const damaged = info.outputPath('damaged.backup');
    writeFileSync(damaged, readFileSync(file).subarray(0, -20));
    expect(other.run('restore', damaged).stderr).toContain('is damaged');
    expect(other.run('restore', file).stdout).toMatch(/^Restored \d+ documents/);
    expect(other.run('restore', file).stderr).toContain('is not empty');

    await other.start();
    const restored = Object.assign(other.visitor(), { cookies: organiser.cookies });
    await expectNothingLost(restored, event, early);
    expect((await restored.get(upload.url)).bytes).toEqual((await organiser.get(upload.url)).bytes);
    expect((await restored.get(`/tickets/${early[0].token}`)).status).toBe(200);
  } finally {
    await other.remove();
  }
});

test('every answer has a request id, and metrics need their token', async ({ site, startSite }) => {
  expect((await site.visitor().get('/api/metrics')).status).toBe(404);
  const visitor = (await startSite({ TURNOUT_METRICS_TOKEN: 'scraper' })).visitor();
  const ids = [];
  for (const path of ['/', '/', '/api/tickets/secret'])
    ids.push(
      (await visitor.get(path, { 'x-request-id': 'not-from-a-proxy' })).headers.get('x-request-id'),
    );
  expect(new Set(ids).size).toBe(3);

  expect((await visitor.get('/api/metrics', { authorization: 'Bearer guess' })).status).toBe(401);
  const { text } = await visitor.get('/api/metrics', { authorization: 'Bearer scraper' });
  expect(text).toContain(
    'turnout_request_duration_seconds_count{method="GET",route="/api/tickets/:token",status="404"} 1',
  );
  expect(text).toContain('turnout_page_cache_total{result="hit"} 1');
  expect(text).toMatch(/^turnout_database_up 1$/m);
});

test('a ticket page that is large does not put its link in the log', async ({ startSite }) => {
  const site = await startSite();
  const choices = Array.from({ length: 30 }, (_, n) => `${n}`.padEnd(100, '語'));
  const questions = Array.from({ length: 20 }, (_, n) => ({
    label: `${n}`,
    kind: 'choice',
    choices,
  }));
  const { slug } = await (await site.organiser()).createEvent({ questions });
  const { token } = (await site.visitor().register(slug)).json.registration;
  const { text } = await site.visitor().get(`/tickets/${token}`);
  expect(Buffer.byteLength(text.match(/__NEXT_DATA__.*/s)[0])).toBeGreaterThan(128_000);
  await site.stop();
  expect(site.output).not.toContain(token);
});
