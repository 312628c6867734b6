import fc from 'fast-check';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { eventInput, events } from '@/lib/features/events/schema';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { isRefusal } from '@/lib/platform/http/refusal';
import { seatsOf } from './availability';
import { register } from './register';
import { registrations } from './schema';
import { settleSeats } from './settle';

/** The rules as the guide states them, on a plain list. */
class Model {
  parties = [];
  queue = [];

  constructor(public limits) {}

  taken = (type?) =>
    this.parties
      .filter((p) => p.status === 'confirmed' && (!type || p.type === type))
      .reduce((sum, p) => sum + p.size, 0);

  couldEverFit = (party) => party.size <= Math.min(this.limits.event, this.limits[party.type]);

  serve() {
    const blockedTypes = new Set();
    for (const party of this.queue.filter(this.couldEverFit)) {
      if (blockedTypes.has(party.type)) continue;
      if (this.taken(party.type) + party.size > this.limits[party.type])
        blockedTypes.add(party.type);
      else if (this.taken() + party.size > this.limits.event) break;
      else this.set(party, 'confirmed');
    }
  }

  set(party, status) {
    party.status = status;
    this.queue = this.queue
      .filter((other) => other !== party)
      .concat(status === 'waitlisted' ? party : []);
  }
}

const seats = fc.integer({ min: 0, max: 9 });
const limits = fc.record({ event: seats, a: seats, b: seats });
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      action: fc.constant('register'),
      person: fc.nat(14),
      size: fc.constantFrom(1, 1, 2, 3),
      type: fc.constantFrom('a', 'b'),
    }),
  },
  {
    weight: 5,
    arbitrary: fc.record({
      action: fc.constantFrom('cancel', 'decline', 'approve', 'approve'),
      which: fc.nat(30),
    }),
  },
  fc.record({ action: fc.constant('resize'), limits }),
);

const toFields = ({ event, a, b }) => ({
  capacity: event,
  ticketTypes: [
    { id: 'a', name: 'A', capacity: a },
    { id: 'b', name: 'B', capacity: b },
  ],
});
const newEvent = (fields) =>
  createEvent(
    eventInput.parse({ title: 'Model', start: '2099-01-01', timeZone: 'UTC', ...fields }),
    { ownerId: 'owner' },
  );
const join = (event, { person, size, type }) =>
  register(
    event,
    { name: 'P', email: `${person}@example.org`, guests: size - 1, ticketType: type, answers: {} },
    { locale: 'en' },
  ).catch((error) => (isRefusal(error) ? null : Promise.reject(error)));

async function apply(model, event, { action, ...details }) {
  if (action === 'resize') {
    model.limits = details.limits;
    await updateEvent(event._id, toFields(details.limits));
  } else if (action === 'register') {
    const result = await join(event, details);
    const isRepeat = model.parties.some(
      (p) => p.person === details.person && !['cancelled', 'declined'].includes(p.status),
    );
    expect(result?.repeated).toBe(
      details.size > 1 && !model.couldEverFit(details) ? undefined : isRepeat,
    );
    if (!result || isRepeat) return;
    model.parties.push({ ...details, id: result.registration._id });
    model.set(model.parties.at(-1), event.needsApproval ? 'pending' : 'waitlisted');
  } else if (model.parties.length > 0) {
    const party = model.parties[details.which % model.parties.length];
    await settleSeats(event._id, { registrationId: party.id, action }).catch(
      (error) => isRefusal(error) || Promise.reject(error),
    );
    if (action === 'approve' && party.status === 'pending') model.set(party, 'waitlisted');
    if (action !== 'approve' && !['cancelled', 'declined'].includes(party.status))
      model.set(party, action === 'cancel' ? 'cancelled' : 'declined');
  }
  model.serve();
}

async function stored(eventId) {
  const all = await registrations.find({ eventId }, { sort: { _id: 1 } }).toArray();
  const queue = all
    .filter(({ status }) => status === 'waitlisted')
    .sort((a, b) => a.place.localeCompare(b.place));
  const confirmed = all
    .filter(({ status }) => status === 'confirmed')
    .reduce((sum, { size }) => sum + size, 0);
  const event = await events.findOne({ _id: eventId });
  const counter = seatsOf(event, 'en');
  expect([counter.taken, counter.waitlisted]).toEqual([confirmed, queue.length]);
  return { all, queue, event, counter };
}

test('after every step, statuses, seats and the queue are what the rules say', async () => {
  await fc.assert(
    fc.asyncProperty(
      limits,
      fc.boolean(),
      fc.array(step, { minLength: 30, maxLength: 40 }),
      async (start, needsApproval, steps) => {
        const model = new Model(start);
        let event = await newEvent({ ...toFields(start), needsApproval });
        for (const next of steps) {
          const takenBefore = model.taken();
          await apply(model, event, next);
          const now = await stored(event._id);
          event = now.event;
          expect(now.all.map(({ status }) => status)).toEqual(
            model.parties.map(({ status }) => status),
          );
          expect(now.queue.map(({ _id }) => _id)).toEqual(model.queue.map(({ id }) => id));
          expect(now.counter.taken).toBeLessThanOrEqual(Math.max(event.capacity, takenBefore));
        }
      },
    ),
    { seed: 314, numRuns: 20, endOnFailure: true },
  );
});

test('instances that know nothing of each other still agree on every seat', async () => {
  const event = await newEvent(toFields({ event: 12, a: 8, b: 8 }));
  // Within a process, steps take turns. Forgetting those turns makes each call its own instance.
  const asOwnInstance = (work) => {
    for (const name of ['turns', 'waitingBatches'])
      globalThis[Symbol.for(`turnout.${name}`)].clear();
    return work();
  };
  const forgetting = setInterval(() => asOwnInstance(() => {}), 1);

  await Promise.all(
    Array.from({ length: 30 }, async (_, person) => {
      const { registration } = await asOwnInstance(() =>
        join(event, { person, size: 1, type: person % 2 ? 'a' : 'b' }),
      );
      if (person % 3 > 0) return;
      const cancel = () =>
        asOwnInstance(() =>
          settleSeats(event._id, { registrationId: registration._id, action: 'cancel' }),
        );
      await Promise.all([cancel(), cancel()]);
    }),
  ).finally(() => clearInterval(forgetting));

  const { counter } = await stored(event._id);
  expect([counter.taken, counter.waitlisted]).toEqual([12, 8]);
  expect(Math.max(...counter.ticketTypes.map(({ taken }) => taken))).toBeLessThanOrEqual(8);
});
