import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { parseSettings, settings } from '@/lib/platform/config/settings';
import { openEngine } from '@/lib/platform/db/database';
import { migrate } from '@/lib/platform/db/migrate';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { eventInput, events } from '@/lib/features/events/schema';
import { register } from '@/lib/features/registrations/register';
import { registrations } from '@/lib/features/registrations/schema';
import { cancelRegistration } from '@/lib/features/registrations/ticket';
import { freshEnvironment } from '@/test/support/environment';
import { signedIn } from '@/test/support/people';
import { backUp, keptCollections } from './backup';
import { snapshotOf } from './event-snapshot';
import { restore } from './restore';

const file = (name) => `${settings().dataDir}/${name}`;
const join = async (event, name) =>
  (
    await register(
      event,
      { name, email: `${name}@example.org`, guests: 0, ticketType: '', answers: {} },
      { locale: 'en' },
    )
  ).registration;
const newEvent = async () =>
  createEvent(
    eventInput.parse({
      title: 'Kept\u2028東京',
      start: '2099-01-01',
      timeZone: 'UTC',
      capacity: 1,
    }),
    { ownerId: (await signedIn(null)).id },
  );
let target, engine;

beforeAll(async () => {
  await join(await newEvent(), 'a');
  await backUp(file('good'));
});

beforeEach(async () => (engine = await openEngine((target = parseSettings(freshEnvironment())))));

afterEach(async () => {
  jest.restoreAllMocks();
  await engine.close();
  rmSync(target.dataDir, { recursive: true });
});

const rewritten = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));

test('a restored database holds the same documents', async () => {
  await restore(engine, file('good'));
  expect(await engine.collection('events').find({}).toArray()).toEqual(
    await events.find({}).toArray(),
  );
  expect(await engine.collection('registrations').find({}).toArray()).toEqual(
    await registrations.find({}).toArray(),
  );
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -4), /is damaged/],
  [
    'with one bit flipped',
    (bytes) => Buffer.from(bytes.map((byte, n) => (n === 200 ? byte ^ 1 : byte))),
    /is damaged/,
  ],
  ['without a line', rewritten((text) => text.replace(/\n.*/, '')), /is incomplete/],
  ['of something else', () => 'Name,Email\n', /not a Turnout backup/],
  [
    'from a newer release',
    rewritten((text) => text.replace(/"format":\d+/, '"format":99')),
    /format 99, from a newer Turnout/,
  ],
])('a file %s is refused before anything is written', async (_, spoil, cause) => {
  writeFileSync(file('bad'), spoil(readFileSync(file('good'))));
  await expect(restore(engine, file('bad'))).rejects.toThrow(cause);
  for (const name of keptCollections)
    expect(await engine.collection(name).countDocuments({})).toBe(0);
});

test('an interrupted restore keeps the site from opening, and can be run again', async () => {
  const failing = (name) =>
    name === 'registrations'
      ? Object.assign(Object.create(engine.collection(name)), {
          insertMany: () => Promise.reject(new Error('interrupted')),
        })
      : engine.collection(name);
  await expect(restore({ ...engine, collection: failing }, file('good'))).rejects.toThrow(
    'interrupted',
  );
  await expect(migrate(engine, [])).rejects.toThrow('has not finished');
  await restore(engine, file('good'));
  expect(await engine.collection('registrations').countDocuments({})).toBe(1);
});

test('a reading that shows one seat held twice is repeated', async () => {
  const { _id } = await newEvent();
  const first = await join(await events.findOne({ _id }), 'leaves');
  const second = await join(await events.findOne({ _id }), 'waits');
  const before = await events.findOne({ _id });
  await cancelRegistration(first);
  const torn = [first, await registrations.findOne({ _id: second._id })];
  jest.spyOn(registrations, 'find').mockReturnValueOnce({ toArray: async () => torn });

  const { event, parties } = await snapshotOf(before);
  expect(parties.map(({ status }) => status).sort()).toEqual(['cancelled', 'confirmed']);
  expect(event.seats.tallies).toEqual([{ ticketType: '', taken: 1, waiting: 0 }]);
});
