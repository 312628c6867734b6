import fc from 'fast-check';
import { eventInput, events } from '@/lib/features/events/schema';
import { register } from '@/lib/features/registrations/register';
import { registrations } from '@/lib/features/registrations/schema';
import { datesOf } from '@/lib/features/series/rule';
import { isRefusal } from '@/lib/platform/http/refusal';
import { addDays } from '@/lib/platform/time/clock-time';
import { setClock } from '@/test/support/world';
import { signedIn } from '@/test/support/people';
import { createSeries } from './create-series';
import { updateFollowing } from './edit-dates';
import { effectsOf } from './effects';
import { planEdit } from './plan-edit';
import { updateEvent } from './update-event';

const rule = fc
  .tuple(
    fc.constantFrom(
      'DAILY;INTERVAL=3',
      'DAILY;BYMONTHDAY=1,15',
      'WEEKLY',
      'WEEKLY;BYDAY=TH',
      'WEEKLY;BYDAY=MO,FR',
      'WEEKLY;INTERVAL=2',
      'MONTHLY;BYDAY=2TH',
      'MONTHLY;BYDAY=-1SU',
    ),
    fc.integer({ min: 1, max: 6 }),
  )
  .map(([days, count]) => `FREQ=${days};COUNT=${count}`);
const which = fc.nat(20);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ action: fc.constant('register'), which }) },
  {
    weight: 3,
    arbitrary: fc.record({
      action: fc.constant('pattern'),
      which,
      rule,
      cancelDropped: fc.boolean(),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      action: fc.constantFrom('moveOne', 'moveFollowing'),
      which,
      days: fc.integer({ min: -9, max: 9 }),
      time: fc.constantFrom('02:30', '19:00'),
    }),
  },
);

const datesOfSeries = (id) =>
  events.find({ 'series.id': id }, { sort: { 'series.date': 1 } }).toArray();
const live = (dates) => dates.filter(({ series }) => !series.dropped);
const outcome = (dates) => dates.map(({ _id, start, status }) => [_id, start, status]);

/** Applies the change, and holds it to its own preview and to its rule. */
async function changePattern(event, before, { rule: repeat, cancelDropped }) {
  const changes = { repeat, cancelDropped };
  const { pattern } = await effectsOf(await planEdit(event, changes, 'following'), true, 'en');
  const { series: first } = await updateFollowing(event, changes, { mayDelete: true });
  const after = await datesOfSeries(first.id);
  const count = (fate) => pattern.dates.filter((date) => date.fate === fate).length;
  expect(after.length - before.length).toBe(count('added') - count('deleted'));
  expect(cancelDropped || count('cancelled') === 0).toBe(true);

  const earlier = live(before).filter(({ series }) => series.date < event.series.date);
  const isEarlier = ({ _id }) => earlier.some((date) => date._id === _id);
  expect(outcome(after.filter(isEarlier)).sort()).toEqual(outcome(earlier).sort());
  const days = live(after)
    .filter((date) => !isEarlier(date))
    .map(({ series }) => series.day);
  expect(days).toEqual(datesOf({ repeat, start: first.day, timeZone: 'UTC' }));
}

async function play(repeat, steps, seen) {
  const input = eventInput.parse({
    title: 'Model',
    start: '2031-03-18T19:00',
    timeZone: 'Europe/Berlin',
    registrationCloses: '2031-03-17T12:00',
    capacity: 1,
    questions: [{ id: 'song', label: 'Song' }],
  });
  const [{ series }] = await createSeries(input, repeat, (await signedIn(null)).id);
  const tickets = [];

  for (const [n, next] of steps.entries()) {
    const before = await datesOfSeries(series.id);
    const event = live(before)[next.which % live(before).length];
    const moved = () => ({ start: `${addDays(event.startDate, next.days)}T${next.time}` });
    const actions = {
      async register() {
        const person = { name: 'Guest', email: `${n}@example.org`, answers: { song: `Song ${n}` } };
        await register(event, { ...person, guests: 0, ticketType: '' }, { locale: 'en' });
        const { _id, eventId, status, answers } = await registrations.findOne({
          eventId: event._id,
          emailKey: person.email,
        });
        tickets.push({ _id, eventId, status, answers });
        expect(answers).toEqual(person.answers);
      },
      pattern: () => changePattern(event, before, next),
      moveOne: () => updateEvent(event._id, moved()),
      moveFollowing: () => updateFollowing(event, moved(), { mayDelete: true }),
    };
    await actions[next.action]().then(
      () => seen.add(next.action),
      async (error) => {
        if (!isRefusal(error)) throw error;
        seen.add(error.code);
        expect(outcome(await datesOfSeries(series.id))).toEqual(outcome(before));
      },
    );

    const dates = await datesOfSeries(series.id);
    for (const ticket of tickets)
      expect(await registrations.findOne({ _id: ticket._id })).toMatchObject(ticket);
    for (const { _id, status, series, seats, closesAt, startsAt } of dates) {
      const own = tickets.filter(({ eventId }) => eventId === _id);
      const counted = seats.tallies.reduce((sum, { taken, waiting }) => sum + taken + waiting, 0);
      expect([counted, status]).toEqual([own.length, series.dropped ? 'cancelled' : 'published']);
      expect(
        Math.abs(startsAt.getTime() - closesAt.getTime() - 31 * 3_600_000),
      ).toBeLessThanOrEqual(3 * 3_600_000);
      if (series.dropped) seen.add('dropped');
    }
    expect(tickets.every(({ eventId }) => dates.some(({ _id }) => _id === eventId))).toBe(true);
  }
}

test('no random edit to dates and patterns loses a seat, a place in the queue or an answer', async () => {
  setClock('2030-06-01T12:00Z');
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(rule, fc.array(step, { minLength: 8, maxLength: 14 }), (repeat, steps) =>
      play(repeat, steps, seen),
    ),
    { seed: 2031, numRuns: 12 },
  );
  // Otherwise the steps could all have been refused, and nothing would have been tested.
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'register',
      'pattern',
      'moveFollowing',
      'dropped',
      'dates_have_people',
    ]),
  );
}, 120_000);
