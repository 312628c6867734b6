import { rmSync } from 'node:fs';
import { parseSettings } from '@/lib/platform/config/settings';
import { freshEnvironment } from '@/test/support/environment';
import { openEngine } from './database';
import { migrate } from './migrate';

let settings, engine;
const version = async () => (await engine.collection('meta').findOne({ _id: 'format' })).version;

beforeEach(async () => {
  settings = parseSettings(freshEnvironment());
  engine = await openEngine(settings);
});

afterEach(async () => {
  await engine.close();
  rmSync(settings.dataDir, { recursive: true });
});

test('a new database starts at the current format without running migrations', async () => {
  const migration = jest.fn();
  await migrate(engine, [migration]);
  expect(await version()).toBe(2);
  expect(migration).not.toHaveBeenCalled();
});

test('two instances that start together run each migration once, in order', async () => {
  await migrate(engine, []);
  const other = await openEngine(settings);
  const ran = [];
  const migrations = ['first', 'second'].map((name) => async () => void ran.push(name));
  await Promise.all([migrate(engine, migrations), migrate(other, migrations)]);
  await other.close();
  expect(ran).toEqual(['first', 'second']);
  expect(await version()).toBe(3);
});

test('a failed migration leaves the format as it was and is tried again', async () => {
  await migrate(engine, []);
  await expect(migrate(engine, [() => Promise.reject(new Error('interrupted'))])).rejects.toThrow(
    'interrupted',
  );
  expect(await version()).toBe(1);
  await migrate(engine, [async () => {}]);
  expect(await version()).toBe(2);
});

test('data from a newer release is refused and left untouched', async () => {
  await engine.collection('meta').insertOne({ _id: 'format', version: 9 });
  await expect(migrate(engine, [])).rejects.toThrow(/format 9, from a newer Turnout/);
  expect(await engine.collection('meta').find({}).toArray()).toEqual([
    { _id: 'format', version: 9 },
  ]);

  // Had the indexes been created, the second of these would be refused.
  await engine.collection('events').insertOne({ _id: 'a', slug: 'same' });
  await engine.collection('events').insertOne({ _id: 'b', slug: 'same' });
});
