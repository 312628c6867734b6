import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { BSON, MongoClient } from 'mongodb';
import { settings } from '@/lib/platform/config/settings';

// The fixtures are demo data as the first release stored it: its backup, and the same site in its
// SQLite file and its MongoDB. Never write them again: add a migration.
export const fixture = (name: string) => path.join(__dirname, '..', 'fixtures', name);
const unpack = (name: string) => gunzipSync(readFileSync(fixture(`${name}.gz`)));

/** Lays the old database down as it was, with its indexes, past all of today's database code. */
export async function placeFirstFormat(folder = 'format-1', { mongodbUri, dataDir } = settings()) {
  const unpacked = (name: string) => unpack(`${folder}/${name}`);
  if (!mongodbUri) {
    mkdirSync(dataDir, { recursive: true });
    return writeFileSync(path.join(dataDir, 'turnout.sqlite'), unpacked('turnout.sqlite'));
  }
  const client = new MongoClient(mongodbUri, { runtimeAdapters: { os } });
  for (const { name, indexes, documents } of BSON.EJSON.parse(String(unpacked('mongodb.json')))) {
    await client.db().command({ createIndexes: name, indexes });
    if (documents.length > 0) await client.db().collection(name).insertMany(documents);
  }
  await client.close();
}

/**
 * `released-site/` was filled through the API of release 92ff299, once on each engine, and stopped
 * at noon on 21 December 2026. This is what that release had issued and mailed by then, what it
 * answered, and the mail that it sent when it was left to run for another month.
 */
export const releasedRecord = (mongodbUri = settings().mongodbUri) =>
  JSON.parse(String(unpack(`released-site/${mongodbUri ? 'mongodb' : 'embedded'}-record.json`)));

const event = '/api/events/demo-harbour-supper-club';
const confirmedTicket = '/api/tickets/q4s_ORdcm72R0ebtHxmoe3eRSiDaibqK';
const waitingTicket = '/api/tickets/V1O-Law0DpipG6dj3pX8Zqf3_w5-AQ5u';

/** Reads and edits the demo data as its signed-in organiser. */
export async function expectDemoDataWorks(organiser) {
  const read = async (url) => (await organiser.get(url)).json;

  expect((await read('/api/account')).account).toMatchObject({
    name: 'Demo Organiser',
    administrator: true,
  });
  expect(await organiser.all('/api/events?from=2026-01-01', 'events')).toHaveLength(17);
  expect(await read(`${event}/seats`)).toMatchObject({ capacity: 6, taken: 6, waitlisted: 1 });
  expect((await read(`${event}/check-ins`)).arrived).toBe(3);
  expect((await read(`${event}/comments`)).comments).toMatchObject([
    { replies: [{ byOrganiser: true }] },
  ]);
  expect((await read(`${event}/messages`)).messages).toMatchObject([
    { subject: 'Doors open at six' },
  ]);
  expect((await read(`${event}/team`)).team).toMatchObject([{ role: 'door' }]);
  expect((await read(confirmedTicket)).registration).toMatchObject({
    name: 'Demo Guest 2',
    answers: { diet: 'Vegan' },
  });

  const [first, ...later] = (await read('/api/events?q=donau')).events;
  expect((await organiser.get(`/api/uploads/${first.cover.id}`)).headers.get('content-type')).toBe(
    'image/webp',
  );
  await organiser.patch(`/api/events/${first.slug}?scope=following`, { location: 'Moved' });
  expect((await read('/api/events?q=moved')).events).toHaveLength(1 + later.length);

  const titlesOf = async (query) =>
    (await read(`/api/events?${query}`)).events.map(({ title }) => title);
  expect(await titlesOf('q=schiff')).toContain(first.title);
  expect(await titlesOf('view=cards&list=in-person')).toContain(first.title);

  await organiser.patch(event, { capacity: 8 });
  expect((await read(waitingTicket)).registration.status).toBe('confirmed');
}
