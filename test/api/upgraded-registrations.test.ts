import { accounts } from '@/lib/features/accounts/schema';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { events } from '@/lib/features/events/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { database } from '@/lib/platform/db/database';
import { migrations } from '@/lib/platform/db/migrations';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';
import { eventWithTickets, standings } from '@/test/support/tickets';

const site = serveApi();
const visitor = site.visitor();
const [unicode, punycode] = ['pat@bücher.example', 'pat@xn--bcher-kva.example'];
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

/** Takes out what the first release did not store, and migrates twice, as after a crash. */
async function upgrade() {
  await registrations.updateMany({}, { $unset: { asked: '' } });
  const added = ['confirmationNote', 'replyTo', 'seats.heldUp', 'seats.withdrawals'];
  await events.updateMany({}, { $unset: Object.fromEntries(added.map((name) => [name, ''])) });
  await migrations[0](await database());
  await migrations[0](await database());
}

const spell = (email) => ({ $set: { email, emailKey: email, addressLock: email } });

test('two spellings of one address both keep their seats, and neither gets a third', async () => {
  const { join, slug } = await eventWithTickets(site, organiser);
  const [first, second, alone] = [await join(), await join({ email: punycode }), await join()];
  await registrations.updateOne({ _id: first.id }, spell(unicode));
  await registrations.updateOne({ _id: alone.id }, spell('kim@bücher.example'));
  await upgrade();

  expect(await standings(first, second)).toEqual(['confirmed', 'confirmed']);
  await second.cancel();
  for (const email of [unicode, punycode, 'kim@xn--bcher-kva.example'])
    expect((await visitor.register(slug, { email })).status).toBe(200);
  await first.cancel();
  expect((await visitor.register(slug, { email: unicode })).status).toBe(201);
});

test('two accounts with one address each keep their sign-in, and a single one answers to both', async () => {
  const spellings = [unicode, punycode, 'kim@bücher.example'];
  for (const email of spellings) {
    const { id } = await signedIn(site);
    await accounts.updateOne({ _id: id }, { $set: { email, emailKey: email } });
  }
  await upgrade();
  const found = await Promise.all(
    [...spellings, 'kim@xn--bcher-kva.example'].map(findAccountByEmail),
  );
  expect(found.map(({ email }) => email)).toEqual([...spellings, 'kim@bücher.example']);
});

test('people without a type are put where they were counted, and keep their order', async () => {
  const { join, slug, seats } = await eventWithTickets(site, organiser, { capacity: 1 });
  const tickets = [await join(), await join(), await join()];
  const ticketTypes = ['room', 'online'].map((id) => ({ id, name: id, capacity: null }));
  await events.updateOne({ slug }, { $set: { ticketTypes } });
  await upgrade();

  expect((await tickets[0].read()).ticketType).toBe('room');
  expect((await seats()).ticketTypes[0]).toMatchObject({ taken: 1, waitlisted: 2 });
  await tickets[0].cancel();
  expect(await standings(...tickets)).toEqual(['cancelled', 'confirmed', 1]);
});

test('answers whose question is gone are exported by its id, which no new question gets', async () => {
  const questions = [{ label: 'Diet' }, { label: 'Photos', kind: 'checkbox' }];
  const { join, slug, edit, exportedAnswers } = await eventWithTickets(site, organiser, {
    questions,
  });
  await join({ answers: { diet: 'Any', photos: true } });
  await events.updateOne({ slug }, { $pull: { questions: { id: 'photos' } } });
  await upgrade();

  expect((await edit({ questions })).json.event.questions[1].id).toBe('photos-2');
  expect(await exportedAnswers()).toEqual([
    ['Diet', 'Photos', 'photos'],
    ['Any', '', 'yes'],
  ]);
});
