import { answerTotals } from '@/lib/features/attendees/answer-totals';
import { findEvent } from '@/lib/features/events/queries';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { eventWithTickets, outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));
const newEvent = (fields?) => eventWithTickets(site, organiser, fields);
const idsIn = ({ json }) => json.event.questions.map(({ id }) => id);
const photos = { label: 'Photos?', kind: 'checkbox' };
const diet = { label: 'Diet', kind: 'choice', choices: ['Vegan', 'Any'] };

test('answers to a removed question stay in the ticket and the export, also after saving others', async () => {
  const { join, edit, exportedAnswers } = await newEvent({ questions: [diet, { label: 'Note' }] });
  const ticket = await join({ answers: { diet: 'Vegan' } });
  await edit({ questions: [{ label: 'Note' }] });
  expect((await ticket.change({ answers: { note: 'Late' } })).json.registration).toMatchObject({
    answers: { diet: 'Vegan', note: 'Late' },
    asked: { diet: 'Diet', note: 'Note' },
  });
  expect(await exportedAnswers()).toEqual([
    ['Note', 'Diet'],
    ['Late', 'Vegan'],
  ]);
});

test('a reworded choice stays valid for those who made it, and for nobody else', async () => {
  const { join, edit } = await newEvent({ questions: [diet] });
  const [vegan, other] = [await join({ answers: { diet: 'Vegan' } }), await join()];
  expect(idsIn(await edit({ questions: [{ ...diet, choices: ['Plants', 'Any'] }] }))).toEqual([
    'diet',
  ]);
  expect((await vegan.change({ answers: { diet: 'Vegan' } })).json.registration.answers).toEqual({
    diet: 'Vegan',
  });
  expect((await other.change({ answers: { diet: 'Vegan' } })).status).toBe(422);
  const after = async (answers) => (await vegan.change({ answers })).json.registration.answers;
  expect([await after({}), await after({ diet: '' })]).toEqual([{ diet: 'Vegan' }, {}]);
});

test.each([
  ['in one edit', [], {}],
  ['in a later edit', [{ questions: [] }], {}],
  ['under the old id', [{ questions: [] }], { id: 'photos' }],
])('a similar question that is added %s inherits no consent', async (_, before, id) => {
  const { join, edit, exportedAnswers } = await newEvent({ questions: [photos] });
  await join({ answers: { photos: true } });
  for (const changes of before) await edit(changes);
  const questions = [{ ...id, label: 'Photos!', kind: 'checkbox' }];
  expect(idsIn(await edit({ questions }))).toEqual(['photos-2']);
  expect(idsIn(await edit({ questions }))).toEqual(['photos-2']);
  expect(await exportedAnswers()).toEqual([
    ['Photos!', 'Photos?'],
    ['', 'yes'],
  ]);
});

test('an id stays what it was wherever it is not reused', async () => {
  const { join, edit } = await newEvent({ questions: [photos] });
  const similar = { ...photos, label: 'Photos!' };
  expect(idsIn(await edit({ questions: [similar] }))).toEqual(['photos']);
  await join({ answers: { photos: true } });
  expect(idsIn(await edit({ questions: [photos, similar] }))).toEqual(['photos-2', 'photos']);
  await edit({ questions: [] });
  expect(idsIn(await edit({ questions: [similar] }))).toEqual(['photos']);
});

test('text follows a reworded question, but a tick or a choice stays with the words that were shown', async () => {
  const questions = [{ label: 'Note' }, photos, diet];
  const { join, edit, exportedAnswers } = await newEvent({ questions });
  const ticket = await join({ answers: { note: 'Hi', photos: true, diet: 'Any' } });
  const ids = ['note', 'photos', 'diet'];
  await edit({ questions: questions.map((one, n) => ({ ...one, id: ids[n], label: `New ${n}` })) });
  expect(await exportedAnswers()).toEqual([
    ['New 0', 'New 1', 'New 2', 'Wording shown for: New 0', 'Photos?', 'Diet'],
    ['Hi', '', '', 'Note', 'yes', 'Any'],
  ]);
  await ticket.change({ answers: { note: 'Hi', diet: 'Vegan' } });
  expect((await exportedAnswers())[1]).toEqual(['Hi', 'no', 'Vegan', 'yes', 'Any']);
});

test('several choices survive their withdrawal, and the question becoming a single choice', async () => {
  const days = { label: 'Days', kind: 'multiple', choices: ['Fri', 'Sat'] };
  const { join, edit } = await newEvent({ questions: [days] });
  const [kept, cleared] = [
    await join({ answers: { days: days.choices } }),
    await join({ answers: { days: ['Fri'] } }),
  ];
  await edit({ questions: [{ ...days, choices: ['Friday', 'Saturday'] }] });
  await kept.change({ answers: {} });
  await visitor.postForm(cleared.path, { _method: 'PATCH', 'answers.days': '' });
  expect((await cleared.read()).answers).toEqual({});

  await edit({ questions: [{ ...days, kind: 'choice' }] });
  await kept.change({ answers: { days: 'Sat' } });
  expect((await kept.read()).answers).toEqual({ days: 'Sat', 'days~1': ['Fri', 'Sat'] });
});

test('an organiser changes only the answers that they name', async () => {
  const { join } = await newEvent({
    questions: [diet, { ...photos, required: true }, { label: 'Note' }],
  });
  const ticket = await join({ answers: { diet: 'Any', photos: true, note: 'Hi' } });
  await ticket.manage({ answers: { diet: 'Vegan', note: '' } });
  expect((await ticket.read()).answers).toEqual({ diet: 'Vegan', photos: true });
});

test('an edit to a series reuses no id that was answered on a later date', async () => {
  const weekly = {
    title: 'Weekly',
    start: inDays(9),
    timeZone: 'UTC',
    repeat: 'FREQ=WEEKLY;COUNT=2',
  };
  const [first, later] = (await organiser.post('/api/events', { ...weekly, questions: [diet] }))
    .json.occurrences;
  await visitor.register(later.slug, { answers: { diet: 'Vegan' } });
  await organiser.patch(`/api/events/${first.slug}?scope=following`, {
    questions: [{ label: 'Diet?' }],
  });
  for (const { slug } of [first, later])
    expect(idsIn(await organiser.get(`/api/events/${slug}`))).toEqual(['diet-2']);
});

test('a multiple choice is answered alike by JSON and by a form, and is totalled', async () => {
  const days = { label: 'Days', kind: 'multiple', choices: ['Fri', 'Sat', 'Sun'], required: true };
  const { join, slug, api, edit, exportedAnswers } = await newEvent({
    capacity: 2,
    questions: [days, photos, { label: 'Note' }],
  });
  for (const [answer, field] of [
    [[], 'answers.days'],
    [['Mon'], 'answers.days.0'],
  ])
    expect(
      (await visitor.register(slug, { answers: { days: answer } })).json.error.fields,
    ).toHaveProperty([field]);
  await join({ answers: { days: ['Sun', 'Fri', 'Sun'], photos: true } });
  await visitor.postForm(`${api}/registrations`, {
    name: 'B',
    email: 'b@example.org',
    'answers.days.0': 'Fri',
    'answers.days.1': 'Sat',
  });
  await join({ answers: { days: ['Sat'] } });
  expect((await exportedAnswers()).map(([cell]) => cell.replaceAll('"', ''))).toEqual([
    'Days',
    'Fri; Sun',
    'Fri; Sat',
    'Sat',
  ]);

  await edit({
    questions: [{ ...days, choices: ['Sat', 'Fri'] }, photos, diet, { label: 'Note' }],
  });
  const totals = await answerTotals(await findEvent(slug));
  expect(
    totals.map(({ answers, unanswered }) => [
      answers.map(({ answer, count }) => `${answer} ${count}`).join(),
      unanswered,
    ]),
  ).toEqual([
    ['Sat 1,Fri 2,Sun 1', 0],
    ['true 1,false 1', 0],
    ['Vegan 0,Any 0', 2],
  ]);
});

test('people from before there were types are listed in the first, and stay in it', async () => {
  const { join, edit, seats, api } = await newEvent();
  const ticket = await join({ guests: 1 });
  const [room, online] = [{ name: 'Room' }, { name: 'Online' }];
  await edit({ ticketTypes: [room, online] });
  expect((await organiser.get(`${api}/registrations?ticketType=room&format=csv`)).text).toContain(
    `${ticket.email},confirmed,1,Room`,
  );
  expect(outcomeOf(await edit({ ticketTypes: [online] }))).toBe('409 ticket_type_in_use');
  await edit({ ticketTypes: [online, room] });
  expect((await seats()).ticketTypes.map(({ taken }) => taken)).toEqual([0, 2]);
  expect((await ticket.read()).ticketType).toBe('room');
});
