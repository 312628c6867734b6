import { events } from '@/lib/features/events/schema';
import { serveApi } from '@/test/support/api';

const site = serveApi();
const CROWD = 300;
const SEATS = 50;
const rush = (attempt) => Promise.all(Array.from({ length: CROWD }, attempt));
const count = (items, wanted) => items.filter((item) => item === wanted).length;

let organiser;
beforeAll(async () => (organiser = await site.organiser()));

test.each([
  [true, 'waitlisted'],
  [false, 'event_full'],
])('300 at once for 50 seats confirm exactly 50 (waitlist: %s)', async (waitlist, rest) => {
  const { slug } = await organiser.createEvent({ capacity: SEATS, waitlist });
  const answers = await rush(() => site.visitor().register(slug));
  const outcomes = answers.map(({ json }) => json.registration?.status ?? json.error.code);

  expect([count(outcomes, 'confirmed'), count(outcomes, rest)]).toEqual([SEATS, CROWD - SEATS]);
  expect(await organiser.seats(slug)).toMatchObject({
    taken: SEATS,
    left: 0,
    waitlisted: waitlist ? CROWD - SEATS : 0,
  });
  const stored = (
    await organiser.all(`/api/events/${slug}/registrations?limit=100`, 'registrations')
  ).map(({ status }) => status);
  expect([count(stored, 'confirmed'), stored.length]).toEqual([SEATS, waitlist ? CROWD : SEATS]);
});

test('control: the same rush oversells when the check and the claim are separate', async () => {
  const { slug } = await organiser.createEvent({ capacity: SEATS });
  const admitted = await rush(async () => {
    const { capacity, naivelyTaken = 0 } = await events.findOne({ slug });
    if (naivelyTaken >= capacity) return false;
    await events.updateOne({ slug }, { $inc: { naivelyTaken: 1 } });
    return true;
  });
  expect(count(admitted, true)).toBeGreaterThan(SEATS);
});

test('one address sent many times at once is registered once', async () => {
  const { slug } = await organiser.createEvent({ capacity: SEATS });
  const answers = await Promise.all(
    Array.from({ length: 20 }, () => site.visitor().register(slug, { email: 'twice@example.org' })),
  );
  const statuses = answers.map(({ status }) => status);
  expect([count(statuses, 201), count(statuses, 200)]).toEqual([1, 19]);
  expect((await organiser.seats(slug)).taken).toBe(1);
});
