import { createEvent } from '@/lib/workflows/publishing/create-event';
import { eventInput, events } from '@/lib/features/events/schema';
import { seatsTag } from '@/lib/features/events/cache-tags';
import { freshness } from '@/lib/platform/page-cache/freshness';
import { outbox } from '@/lib/platform/mail/outbox';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { signedIn } from '@/test/support/people';
import { seatsOf } from './availability';
import { changeRegistration } from './change';
import { register } from './register';
import { registrations } from './schema';
import { sweepSeats } from './settle';
import { cancelRegistration } from './ticket';
import { writeMoves } from './write-moves';

const join = (event, name) =>
  register(
    event,
    { name, email: `${name}@example.org`, guests: 0, ticketType: '', answers: {} },
    { locale: 'en' },
  );
const newEvent = async () =>
  createEvent(
    eventInput.parse({ title: 'Crash', start: '2099-01-01', timeZone: 'UTC', capacity: 1 }),
    { ownerId: (await signedIn(null)).id },
  );

async function stateOf({ _id: eventId }) {
  const { taken, waitlisted } = seatsOf(await events.findOne({ _id: eventId }), 'en');
  const all = await registrations.find({ eventId }, { sort: { _id: 1 } }).toArray();
  return {
    taken,
    waitlisted,
    statuses: all.map(({ status }) => status),
    mails: await outbox.countDocuments({ eventId }),
  };
}

const crashAt = (collection, method) =>
  jest.spyOn(collection, method).mockRejectedValueOnce(new Error('crash'));
afterEach(() => jest.restoreAllMocks());

const afterTheClaim = [
  ['before the registrations are written', registrations, 'bulkWrite'],
  ['before the mail is queued', outbox, 'bulkWrite'],
];

test.each([['before the seat is claimed', events, 'updateOne'], ...afterTheClaim])(
  'the sweep finishes a registration that crashed %s',
  async (_, collection, method) => {
    const event = await newEvent();
    crashAt(collection, method);
    await expect(join(event, 'a')).rejects.toThrow('crash');
    await sweepSeats();
    await sweepSeats();
    expect(await stateOf(event)).toEqual({
      taken: 1,
      waitlisted: 0,
      statuses: ['confirmed'],
      mails: 1,
    });
  },
);

test.each(afterTheClaim)(
  'the sweep expires the seat counts of a registration that crashed %s',
  async (_, collection, method) => {
    const event = await newEvent();
    const cached = freshness.stamp([seatsTag(event.slug)]);
    crashAt(collection, method);
    await expect(join(event, 'a')).rejects.toThrow('crash');
    await sweepSeats();
    expect(freshness.isCurrent(cached)).toBe(false);
  },
);

test.each(afterTheClaim)(
  'a newcomer cannot take the seat of a cancellation that crashed %s',
  async (_, collection, method) => {
    const event = await newEvent();
    const { registration } = await join(event, 'leaves');
    await join(event, 'waits');
    crashAt(collection, method);
    await expect(cancelRegistration(registration)).rejects.toThrow('crash');
    await join(event, 'newcomer');
    expect(await stateOf(event)).toEqual({
      taken: 1,
      waitlisted: 1,
      statuses: ['cancelled', 'confirmed', 'waitlisted'],
      mails: 5,
    });
  },
);

test('repeated addresses in the middle of a rush cost nobody else their registration', async () => {
  const event = await newEvent();
  const outcomes = await Promise.all([...'abacdbe'].map((name) => join(event, name)));
  expect(outcomes.map(({ registration }) => registration.name).join('')).toBe('abacdbe');
  expect(outcomes.filter(({ repeated }) => repeated)).toHaveLength(2);
  expect(await stateOf(event)).toMatchObject({
    taken: 1,
    waitlisted: 4,
    statuses: { length: 5 },
  });
});

test('whoever arrives beside a repeated address keeps their turn', async () => {
  const event = await newEvent();
  const rush = [join(event, 'a'), join(event, 'a'), join(event, 'early')];
  await new Promise(setImmediate);
  await Promise.all([...rush, join(event, 'late')]);
  const queue = await registrations.find({ eventId: event._id }, { sort: { _id: 1 } }).toArray();
  expect(queue.map(({ name }) => name)).toEqual(['a', 'early', 'late']);
});

test('the sweep finishes a change of party that crashed, and its replay undoes no later one', async () => {
  const event = await newEvent();
  await updateEvent(event._id, { capacity: 3 });
  const { registration } = await join(event, 'grows');
  crashAt(registrations, 'bulkWrite');
  await expect(changeRegistration({ event, registration }, { guests: 2 })).rejects.toThrow('crash');
  const halfDone = await events.findOne({ _id: event._id });
  const size = async () => (await registrations.findOne({ _id: registration._id })).size;
  await sweepSeats();
  expect([await size(), (await stateOf(event)).taken]).toEqual([3, 3]);

  await changeRegistration({ event, registration }, { guests: 1 });
  await writeMoves(halfDone);
  expect([await size(), (await stateOf(event)).taken]).toEqual([2, 2]);
});

test('people without a type end up where they are counted, though the types change after a crash', async () => {
  const event = await newEvent();
  const { registration } = await join(event, 'early');
  const ticketTypes = [{ name: 'A' }, { name: 'B' }];
  crashAt(registrations, 'updateMany');
  await expect(updateEvent(event._id, { ticketTypes })).rejects.toThrow('crash');
  await updateEvent(event._id, { ticketTypes: ticketTypes.toReversed() });
  const counts = seatsOf(await events.findOne({ _id: event._id }), 'en').ticketTypes;
  expect(counts.map(({ id, taken }) => [id, taken])).toEqual([
    ['b', 0],
    ['a', 1],
  ]);
  expect((await registrations.findOne({ _id: registration._id })).ticketType).toBe('a');
});
