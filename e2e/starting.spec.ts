import { freePort } from '@/test/support/free-port';
import { expect, test } from './support/fixtures';
import { Site } from './support/site';

const lines = (text) => text.trim().split('\n');

test('a taken port is explained in one line', async ({ site }) => {
  const { status, stderr } = site.run('start');
  expect([status, lines(stderr)]).toEqual([
    1,
    [expect.stringMatching(/^Port \d+ is already in use/)],
  ]);
});

test('a bad setting is named', async ({ startSite }) => {
  await expect(startSite({ TURNOUT_SIGNUP: 'sometimes' })).rejects.toThrow(
    /^TURNOUT_SIGNUP must be "open", "review" or "invite"\.\n$/,
  );
});

test('an unreachable MongoDB is explained in one line, without its password', async ({
  startSite,
}) => {
  const site = await startSite({
    MONGODB_URI: `mongodb://user:hunter2@127.0.0.1:${await freePort()}/turnout`,
  });
  expect(
    lines(site.output).filter((line) => line.startsWith('Cannot reach MongoDB at 127.0.0.1')),
  ).toHaveLength(1);
  expect((await site.visitor().get('/api/health')).status).toBe(503);
  expect(site.output).not.toContain('hunter2');
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} to npm start stops the server cleanly`, async ({ mongodb }, { project }) => {
    const site = await Object.assign(new Site(mongodb), { command: ['npm', 'start'] }).start();
    const health = () => site.visitor().get('/api/health');
    const { json } = await health();
    const status = await site.stop(signal);
    await site.remove();
    expect([json, status]).toEqual([{ status: 'ok', database: project.name }, 0]);
    await expect(health()).rejects.toThrow();
  });
}

test('the log is structured and holds no personal data or tokens', async ({ startSite }) => {
  const site = await startSite({ TURNOUT_LOG_LEVEL: 'debug' });
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent();
  const { token } = (await organiser.register(slug, { name: 'Private Person' })).json.registration;
  await organiser.get(`/tickets/${token}`);
  await organiser.delete(`/api/tickets/${token}`);
  await site.stop();

  const entries = lines(site.output)
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  expect(entries).toContainEqual(
    expect.objectContaining({ method: 'DELETE', route: '/api/tickets/:token', status: 200 }),
  );
  for (const secret of [token, '@example.org', 'Private Person'])
    expect(site.output).not.toContain(secret);
});
