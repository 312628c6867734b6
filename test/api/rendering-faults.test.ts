import timers from 'node:timers/promises';
import { readSource } from '@/lib/screens/lab/data-source';
import { FAULT_SECONDS, MAX_WAITING } from '@/lib/screens/lab/limits';
import { serveApi } from '@/test/support/api';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const start = (fault) => site.visitor().post('/api/rendering/fault', { fault });
const list = () => site.visitor().get('/api/rendering/events');

test('a failing source touches only the lab’s list, and recovers by itself', async () => {
  const { version } = (await start('failing')).json;
  expect(await list()).toMatchObject({
    status: 503,
    json: { error: { code: 'lab_source_failed' } },
  });
  expect((await site.visitor().get('/api/rendering/version')).json).toMatchObject({
    version,
    fault: { kind: 'failing' },
  });
  expect((await site.visitor().get('/api/events')).status).toBe(200);

  setClock(Date.now() + FAULT_SECONDS * 1000);
  expect((await list()).json.version).toBe(version);
  expect((await site.visitor().get('/api/rendering/version')).json).toEqual({ version });
});

test('a fault can be ended early, and only a known one is started', async () => {
  await start('failing');
  await start('none');
  expect((await start('for ever')).status).toBe(422);
  expect((await list()).status).toBe(200);
});

test('a slow source holds only a few requests, and lets the rest pass', async () => {
  await start('slow');
  let release;
  const wait = jest
    .spyOn(timers, 'setTimeout')
    .mockReturnValue(new Promise((resolve) => (release = resolve)));
  const crowd = Array.from({ length: MAX_WAITING + 1 }, readSource);
  await Promise.race(crowd);
  expect((await list()).status).toBe(200);
  expect(wait).toHaveBeenCalledTimes(MAX_WAITING);

  release();
  await Promise.all(crowd);
  await readSource();
  expect(wait).toHaveBeenCalledTimes(MAX_WAITING + 1);
  wait.mockRestore();
});

test('faults count against the limit on changes, and need the lab', async () => {
  setClock(Date.now() + 120_000);
  for (let n = 0; n < 30; n++) await site.visitor().post('/api/rendering/version');
  expect((await start('slow')).status).toBe(429);
  await withSettings({ TURNOUT_LAB: 'off' }, async () => {
    expect((await start('slow')).json.error.code).toBe('lab_off');
  });
});
