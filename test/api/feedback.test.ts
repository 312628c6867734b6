import { registrations } from '@/lib/features/registrations/schema';
import { recordsOf } from '@/lib/workflows/privacy/records';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';

const site = serveApi();
const { mailTo } = serveMail();
const visitor = site.visitor();

const questionsTo = async ({ email }) =>
  (await mailTo(email)).filter(({ subject }) => subject.startsWith('How was'));
const rate = ({ token }, body) => visitor.post(`/api/tickets/${token}/feedback`, body);

/** An afternoon on 10 June 2031, in UTC, with three guests. */
async function stage(fields = {}, account = {}) {
  setClock('2031-06-09T12:00Z');
  const organiser = await signedIn(site, account);
  const times = { start: '2031-06-10T14:00', end: '2031-06-10T16:00', timeZone: 'UTC' };
  const { slug } = await organiser.createEvent({ ...times, askFeedback: true, ...fields });
  const guests = [];
  for (let n = 0; n < 3; n++) {
    const email = newAddress();
    const { token } = (await visitor.register(slug, { email })).json.registration;
    guests.push((await visitor.get(`/api/tickets/${token}`)).json.registration);
  }
  const api = `/api/events/${slug}`;
  const results = async () => (await organiser.get(`${api}/feedback`)).json.feedback;
  return { organiser, api, guests, results };
}

test('those who had a seat are asked once, an hour after the end, and the results have no names', async () => {
  const { organiser, api, guests, results } = await stage({ capacity: 2 });
  const [first, second, waiting] = guests;
  expect((await rate(first, { rating: 5 })).json.error.code).toBe('feedback_too_early');
  setClock('2031-06-10T16:59Z');
  expect(await questionsTo(first)).toEqual([]);
  setClock('2031-06-10T17:00Z');
  expect((await questionsTo(first))[0].text).toContain(`/feedback/${first.token}`);

  await organiser.patch(api, { end: '2031-06-10T15:30' });
  expect(await questionsTo(first)).toHaveLength(1);
  expect(await questionsTo(waiting)).toEqual([]);
  expect((await rate(waiting, { rating: 1 })).json.error.code).toBe('feedback_no_seat');

  await rate(first, { rating: 1, comment: 'Slipped' });
  await rate(first, { rating: 5, comment: '<b>Lovely</b>' });
  const plain = await visitor.postForm(`/api/tickets/${second.token}/feedback`, { rating: '4' });
  expect(plain.headers.get('location')).toBe(`/feedback/${second.token}`);
  expect(await results()).toEqual({
    count: 2,
    average: 4.5,
    ratings: [0, 0, 0, 1, 1].map((count, n) => ({ rating: n + 1, count })),
    comments: [{ rating: 5, comment: '<b>Lovely</b>' }],
  });
  expect((await organiser.get(`${api}/registrations`)).text).not.toContain('Lovely');
});

test.each([0, 6, 2.5, '', 'good'])('a rating of %j is refused', async (rating) => {
  const { guests } = await stage();
  setClock('2031-06-11T12:00Z');
  expect(Object.keys((await rate(guests[0], { rating })).json.error.fields)).toEqual(['rating']);
});

test('where the door was used, only those who came are asked', async () => {
  const { organiser, api, guests } = await stage();
  setClock('2031-06-10T14:00Z');
  await organiser.post(`${api}/check-ins`, { code: guests[0].id });
  setClock('2031-06-10T17:00Z');
  expect(await questionsTo(guests[0])).toHaveLength(1);
  expect(await questionsTo(guests[1])).toEqual([]);
});

test('the question moves with the event, and waits for the morning', async () => {
  const { organiser, api, guests } = await stage();
  await organiser.patch(api, { end: '2031-06-10T22:00' });
  setClock('2031-06-11T08:59Z');
  expect(await questionsTo(guests[0])).toEqual([]);
  setClock('2031-06-11T09:00Z');
  expect(await questionsTo(guests[0])).toHaveLength(1);
});

test.each([{ askFeedback: false }, { status: 'cancelled' }, { status: 'draft' }])(
  'after %j nobody is asked, and nobody can answer',
  async (changes) => {
    const { organiser, api, guests } = await stage();
    await organiser.patch(api, changes);
    setClock('2031-06-11T12:00Z');
    expect(await questionsTo(guests[0])).toEqual([]);
    expect((await rate(guests[0], { rating: 3 })).json.error.code).toBe('feedback_off');
  },
);

test.each([
  ['2031-06-24T15:59Z', 1],
  ['2031-06-24T16:01Z', 0],
])('switched on afterwards, at %s, it asks %i times', async (now, count) => {
  const { organiser, api, guests } = await stage({ askFeedback: undefined });
  setClock(now);
  expect(await questionsTo(guests[0])).toEqual([]);
  expect((await organiser.patch(api, { askFeedback: true })).status).toBe(200);
  expect(await questionsTo(guests[0])).toHaveLength(count);
});

test('the question obeys an opt-out, and waits for an unverified organiser', async () => {
  const unverified = await stage({}, { trusted: false, verified: false });
  const { organiser, api, guests } = await stage();
  await organiser.post(`${api}/messages`, { subject: 'Doors', text: 'At two' });
  const { text } = (await mailTo(guests[0].email)).find(({ subject }) => subject === 'Doors');
  await visitor.post(`/api/opt-outs/${text.match(/opt-out\/(\S+)/)[1]}`);
  setClock('2031-06-10T17:00Z');
  expect(await questionsTo(guests[0])).toEqual([]);
  expect(await questionsTo(guests[1])).toHaveLength(1);
  expect(await questionsTo(unverified.guests[0])).toEqual([]);
});

test('a comment is in its author’s records, and is erased with them, while the rating still counts', async () => {
  const { guests, results } = await stage();
  const [guest] = guests;
  setClock('2031-06-11T12:00Z');
  await rate(guest, { rating: 2, comment: 'Too loud' });
  expect((await recordsOf(guest.email)).tickets[0].feedback.comment).toBe('Too loud');
  await visitor.delete(`/api/tickets/${guest.token}/data`);
  expect(JSON.stringify(await registrations.findOne({ _id: guest.id }))).not.toContain('Too loud');
  expect(await results()).toMatchObject({ count: 1, comments: [] });
});
