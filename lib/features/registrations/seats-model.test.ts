import fc from 'fast-check';
import { attendeeRows } from '@/lib/features/attendees/export';
import { countByStatus, listAttendees } from '@/lib/features/attendees/queries';
import { eventInput, events } from '@/lib/features/events/schema';
import { isRefusal } from '@/lib/platform/http/refusal';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { SeatModel } from '@/test/support/seat-model';
import { signedIn } from '@/test/support/people';
import { seatsOf } from './availability';
import { changeRegistration } from './change';
import { decide } from './decide';
import { register } from './register';
import { registrations } from './schema';
import { settleSeats } from './settle';
import { positionOf } from './waitlist';

const seats = fc.integer({ min: 0, max: 9 });
const anyTypes = fc
  .tuple(
    fc.shuffledSubarray(['a', 'b', 'c']),
    fc.array(fc.option(seats), { minLength: 3, maxLength: 3 }),
  )
  .map(([ids, limits]) =>
    ids.map((id, n) => ({ id, name: id.toUpperCase(), capacity: limits[n] })),
  );
const often = (weight, actions, details = {}) => ({
  weight,
  arbitrary: fc.record({ action: fc.constantFrom(...actions), which: fc.nat(30), ...details }),
});
const party = { size: fc.constantFrom(1, 1, 2, 3), nthType: fc.nat(5) };
const anyStep = fc.oneof(
  often(9, ['register'], { person: fc.nat(14), ...party }),
  often(6, ['decide'], { decision: fc.constantFrom('cancel', 'decline', 'approve', 'approve') }),
  often(4, ['change'], party),
  often(3, ['admit', 'answer', 'move']),
  often(1, ['resize'], { capacity: seats }),
  often(2, ['retype'], { types: anyTypes }),
  often(4, ['ask', 'ask', 'unask', 'reword'], {
    kind: fc.constantFrom('text', 'choice', 'multiple', 'checkbox'),
    withIds: fc.boolean(),
  }),
);

const newEvent = async (fields) =>
  createEvent(
    eventInput.parse({ title: 'Model', start: '2099-01-01', timeZone: 'UTC', ...fields }),
    { ownerId: (await signedIn(null)).id },
  );
const unlessRefused = (work) =>
  work.then(
    (result) => result ?? true,
    (error) => (isRefusal(error) ? false : Promise.reject(error)),
  );
const join = (event, { person, size, type }, answers = {}) =>
  unlessRefused(
    register(
      event,
      { name: 'P', email: `${person}@example.org`, guests: size - 1, ticketType: type, answers },
      { locale: 'en' },
    ),
  );

let serial = 0;
/** All labels differ, but make the same id. */
const newWording = () => ({
  label: `Photos ${(++serial).toString(2).replaceAll('0', '?').replaceAll('1', '!')}`,
  choices: [`one ${serial}`, `other ${serial}`],
});

/** Answers every question, and returns that as a request has it. */
function answerAll(model, event, party) {
  const pairs = model.questions.map((question, n) => {
    const { key, label, kind, choices } = question;
    const answer = {
      text: `said ${++serial}`,
      choice: choices[0],
      multiple: choices,
      checkbox: true,
    }[kind];
    const replaced = model.answerOf(party, question);
    party.said = [...party.said.filter((said) => said !== replaced), { key, label, answer }];
    return [event.questions[n].id, answer];
  });
  return Object.fromEntries(pairs);
}

/** As the form sends them, with ids, or as a script that knows none. */
function saveQuestions({ model, event }, questions, withIds) {
  const idOf = ({ key }) =>
    event.questions[model.questions.findIndex((old) => old.key === key)]?.id;
  const sent = questions.map((one) => ({ ...one, id: withIds ? idOf(one) : undefined }));
  model.questions = questions;
  return updateEvent(event._id, { questions: sent });
}

/** Each makes a request, and makes the model follow if it should be accepted. */
const actions = {
  async register({ model, event, type }, { person, size }) {
    const party = { person, size, type, said: [] };
    const result = await join(event, party, answerAll(model, event, party));
    const isRepeat = model.holderOf(person) !== undefined;
    expect(result.repeated).toBe(size > 1 && !model.couldEverFit(party) ? undefined : isRepeat);
    if (!result || isRepeat) return;
    model.parties.push(Object.assign(party, { id: result.registration._id }));
    model.set(party, model.needsApproval ? 'pending' : 'waitlisted');
  },
  async decide({ model, party, ticket }, { decision }) {
    expect(await unlessRefused(decide(ticket, decision))).toBe(model.decide(party, decision));
  },
  async change({ model, party, ticket, type }, { size }) {
    const changing = changeRegistration(ticket, {
      guests: size - 1,
      ticketType: type || undefined,
    });
    expect(await unlessRefused(changing)).toBe(
      model.change(party, { size, type: type || party.type }),
    );
  },
  async admit({ model, event, party }) {
    const admitting = settleSeats(event._id, { registrationId: party.id, action: 'admit' });
    expect(Boolean(await unlessRefused(admitting))).toBe(model.admit(party));
  },
  answer: ({ model, event, party, ticket }) =>
    changeRegistration(ticket, { answers: answerAll(model, event, party) }),
  move: ({ event }, { which }) => updateEvent(event._id, { start: `${2060 + which}-06-01T18:00` }),
  resize: ({ model, event }, { capacity }) =>
    updateEvent(event._id, { capacity: (model.capacity = capacity) }),
  async retype({ model, event }, { types }) {
    const dropped = model.types.filter(({ id }) => !types.some((type) => type.id === id));
    const isAllowed = !dropped.some(({ id }) => model.isInUse(id));
    expect(Boolean(await unlessRefused(updateEvent(event._id, { ticketTypes: types })))).toBe(
      isAllowed,
    );
    if (isAllowed) model.setTypes(types);
  },
  ask: (now, { kind, withIds }) =>
    saveQuestions(
      now,
      [{ key: ++serial, kind, ...newWording() }, ...now.model.questions.slice(0, 2)],
      withIds,
    ),
  unask: (now, { which, withIds }) =>
    saveQuestions(now, now.model.questions.toSpliced(which % 3, 1), withIds),
  reword: (now, { which }) =>
    saveQuestions(
      now,
      now.model.questions.map((one, n) => (n === which % 2 ? { ...one, ...newWording() } : one)),
      true,
    ),
};

async function expectSameSeats(model, event, stored) {
  const positions = await Promise.all(stored.map((one) => positionOf(one, event)));
  expect(
    stored.map(({ status, size, ticketType }, n) => [status, size, ticketType, positions[n]]),
  ).toEqual(model.parties.map((one) => [one.status, one.size, one.type, model.positionOf(one)]));
  const queue = stored
    .filter(({ status }) => status === 'waitlisted')
    .sort((a, b) => (a.place < b.place ? -1 : 1));
  expect(queue.map(({ _id }) => _id)).toEqual(model.queue.map(({ id }) => id));

  const counter = seatsOf(event, 'en');
  const { waitlisted } = await countByStatus(event);
  expect([counter.taken, counter.waitlisted, waitlisted]).toEqual([
    model.taken(),
    queue.length,
    queue.length,
  ]);
  for (const { id, taken } of counter.ticketTypes) {
    const list = await listAttendees(event, { status: 'confirmed', ticketType: id, limit: 100 });
    const listed = list.registrations.reduce((sum, { guests }) => sum + guests + 1, 0);
    expect([taken, listed]).toEqual([model.taken(id), model.taken(id)]);
  }
}

async function expectSameAnswers(model, event, stored) {
  const rows = [];
  for await (const row of attendeeRows(event, {}, 'en')) rows.push(row);
  const cellOf = (answer = '') => (answer === true ? 'yes' : [answer].flat().join('; '));
  model.parties.forEach((party, n) => {
    const { answers, asked } = stored[n];
    expect(
      Object.entries(answers)
        .map(([id, answer]) => [asked[id], answer])
        .sort(),
    ).toEqual(party.said.map(({ label, answer }) => [label, answer]).sort());
    const row = rows[n + 1];
    const current = model.questions.map((question) => model.answerOf(party, question));
    expect(row.slice(7, 7 + current.length)).toEqual(current.map((said) => cellOf(said?.answer)));
    for (const said of party.said.filter((one) => !current.includes(one)))
      expect(row[rows[0].indexOf(said.label)]).toBe(cellOf(said.answer));
    expect(row[4]?.toLowerCase() ?? '').toBe(party.type);
  });
}

test('whatever is edited, seats, positions, lists and answers are what the rules say', async () => {
  const steps = fc.array(anyStep, { minLength: 35, maxLength: 45 });
  const firstTypes = fc.oneof(fc.constant([]), anyTypes);
  await fc.assert(
    fc.asyncProperty(
      seats,
      firstTypes,
      fc.boolean(),
      steps,
      async (capacity, ticketTypes, needsApproval, steps) => {
        const model = new SeatModel(capacity, needsApproval);
        model.setTypes(ticketTypes);
        let event = await newEvent({ capacity, ticketTypes, needsApproval });
        let stored = [];
        for (const step of steps) {
          const n = step.which % stored.length;
          if (!stored[n] && ['decide', 'change', 'admit', 'answer'].includes(step.action)) continue;
          const type = model.types[step.nthType % model.types.length]?.id ?? '';
          const ticket = { event, registration: stored[n] };
          const takenBefore = model.taken();
          await actions[step.action]({ model, event, type, party: model.parties[n], ticket }, step);
          model.serve();

          event = await events.findOne({ _id: event._id });
          stored = await registrations.find({ eventId: event._id }, { sort: { _id: 1 } }).toArray();
          await expectSameSeats(model, event, stored);
          await expectSameAnswers(model, event, stored);
          expect(model.taken()).toBeLessThanOrEqual(Math.max(event.capacity, takenBefore));
        }
      },
    ),
    { seed: 314, numRuns: 16, endOnFailure: true },
  );
});

test('instances that know nothing of each other still agree on every seat', async () => {
  const event = await newEvent({
    capacity: 12,
    ticketTypes: ['A', 'B'].map((name) => ({ name, capacity: 8 })),
  });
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
      const needs = { ticketType: person % 2 ? 'b' : 'a' };
      const change = { registrationId: registration._id, action: 'change', needs };
      if (person % 5 === 0)
        await asOwnInstance(() => unlessRefused(settleSeats(event._id, change)));
      if (person % 3 > 0) return;
      const cancel = () =>
        asOwnInstance(() =>
          settleSeats(event._id, { registrationId: registration._id, action: 'cancel' }),
        );
      await Promise.all([cancel(), cancel()]);
    }),
  ).finally(() => clearInterval(forgetting));

  const counter = seatsOf(await events.findOne({ _id: event._id }), 'en');
  for (const { id: ticketType, taken } of counter.ticketTypes) {
    const seated = { status: 'confirmed', eventId: event._id, ticketType };
    expect(await registrations.countDocuments(seated)).toBe(taken);
  }
  expect([counter.taken, counter.waitlisted]).toEqual([12, 8]);
  expect(Math.max(...counter.ticketTypes.map(({ taken }) => taken))).toBeLessThanOrEqual(8);
});
