import path from 'node:path';
import { settings } from '@/lib/platform/config/settings';
import { openEngine } from '@/lib/platform/db/database';
import { serveApi } from '@/test/support/api';
import { PASSWORD } from '@/test/support/client';
import { setClock } from '@/test/support/world';
import { restore } from './restore';

// The fixture is demo data as the first release stored it. Never write it again: add a migration.
const fixture = path.join(__dirname, '..', '..', '..', 'test', 'fixtures', 'format-1.backup');
const event = '/api/events/demo-harbour-supper-club';
const confirmedTicket = '/api/tickets/q4s_ORdcm72R0ebtHxmoe3eRSiDaibqK';
const waitingTicket = '/api/tickets/V1O-Law0DpipG6dj3pX8Zqf3_w5-AQ5u';

const site = serveApi();

test('a backup in the first data format opens whole, and works', async () => {
  setClock('2026-12-21T12:00Z');
  const engine = await openEngine(settings());
  expect(await restore(engine, fixture).finally(engine.close)).toBe(55);
  const organiser = site.visitor();
  await organiser.signIn('demo-organiser@example.org', PASSWORD);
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

  await organiser.patch(event, { capacity: 8 });
  expect((await read(waitingTicket)).registration.status).toBe('confirmed');
});
