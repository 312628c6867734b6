import { events } from '@/lib/features/events/schema';
import { series as allSeries } from '@/lib/features/series/schema';
import { extendSeries } from '@/lib/workflows/publishing/extend-series';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { createSeries } from '@/test/support/series';
import { setClock } from '@/test/support/world';

const { mailTo } = serveMail();
const site = serveApi();
const visitor = site.visitor();
let organiser;

beforeEach(async () => {
  setClock('2031-03-01T12:00Z');
  organiser = await signedIn(site);
});

const series = (repeat, first = '03-18', fields = {}) =>
  createSeries(organiser, `FREQ=${repeat}`, { start: `2031-${first}T19:00`, end: null, ...fields });
const monthAndDay = (dates) => dates.map((date) => date?.slice(5) ?? '-').join(' ');

async function attendee(slug) {
  const email = newAddress();
  const { token } = (await visitor.register(slug, { email })).json.registration;
  return {
    ticket: async () => (await visitor.get(`/api/tickets/${token}`)).json,
    mail: () => mailTo(email),
  };
}

// The rule and its first day, the new rule, where the old dates go, and the dates afterwards.
// prettier-ignore
test.each([
  ['MONTHLY;BYDAY=2TH;COUNT=3', '03-13', 'MONTHLY;BYDAY=3TH;COUNT=3', '03-20 04-17 05-15', ''],
  ['MONTHLY;BYDAY=3TH;COUNT=2', '03-20', 'MONTHLY;BYDAY=2TH;COUNT=2', '03-13 04-10', ''],
  ['MONTHLY;BYDAY=1MO;COUNT=2', '03-03', 'MONTHLY;BYDAY=-1FR;UNTIL=20310501', '03-28 04-25', ''],
  ['WEEKLY;COUNT=2', '03-18', 'WEEKLY;COUNT=4', '03-18 03-25', '03-18 03-25 04-01 04-08'],
  ['WEEKLY;COUNT=3', '03-18', 'WEEKLY;UNTIL=20310325', '03-18 03-25 -', '03-18 03-25'],
  ['WEEKLY;COUNT=2', '03-18', 'WEEKLY;BYDAY=TU,TH;COUNT=4', '03-18 03-25', '03-18 03-20 03-25 03-27'],
  ['WEEKLY;BYDAY=MO,TU;COUNT=4', '03-17', 'WEEKLY;BYDAY=TH,FR;UNTIL=20310331', '03-20 03-21 03-27 03-28', ''],
  ['WEEKLY;COUNT=4', '03-18', 'WEEKLY;INTERVAL=2;UNTIL=20310409', '03-18 - 04-01 -', '03-18 04-01'],
  ['WEEKLY;COUNT=3', '03-18', 'WEEKLY;INTERVAL=2;COUNT=3', '03-18 04-15 04-01', '03-18 04-01 04-15'],
  ['MONTHLY;COUNT=3', '03-18', 'WEEKLY;COUNT=3', '03-18 03-25 04-01', ''],
  ['WEEKLY;BYDAY=FR;COUNT=2', '03-18', 'WEEKLY;BYDAY=FR;COUNT=3', '03-18 03-21', '03-18 03-21 03-28'],
  ['WEEKLY;COUNT=2', '03-02', 'WEEKLY;BYDAY=TU;UNTIL=20310311', '03-04 03-11', ''],
])('%s from %s becomes %s', async (repeat, first, next, moved, all) => {
  const { editFrom, read, days } = await series(repeat, first);
  expect((await editFrom(0, { repeat: `FREQ=${next}` })).json.event.repeat).toBe(`FREQ=${next}`);
  expect(monthAndDay(await read('startDate'))).toBe(moved);
  expect((await days()).join(' ')).toBe(all || moved);
});

test('a date moves with its ticket, calendar entry and window, and its people get one mail', async () => {
  const window = { registrationCloses: '2031-03-13T12:00' };
  const { slugs, editFrom, read, preview } = await series(
    'MONTHLY;BYDAY=2TH;COUNT=3',
    '03-13',
    window,
  );
  const [early, late] = [await attendee(slugs[0]), await attendee(slugs[2])];
  const changes = { repeat: 'FREQ=MONTHLY;BYDAY=3TH;COUNT=3', location: 'Garden' };
  expect(await preview(1, changes)).toMatchObject({
    dates: 3,
    mailed: 1,
    pattern: {
      dates: [
        { fate: 'moved', label: 'Thu 10 Apr 2031', to: 'Thu 17 Apr 2031', registered: 0 },
        { fate: 'moved', label: 'Thu 8 May 2031', to: 'Thu 15 May 2031', registered: 1 },
        { fate: 'added', label: 'Thu 19 Jun 2031' },
      ],
    },
  });

  await editFrom(1, changes);
  expect(monthAndDay(await read('registrationCloses'))).toBe('03-13T12:00 04-17T12:00 05-15T12:00');
  expect(await late.ticket()).toMatchObject({
    registration: { status: 'confirmed' },
    event: { start: '2031-05-15T19:00', location: 'Garden' },
  });
  const [ticket, change, ...more] = await late.mail();
  expect(change.text).toMatch(/New time: .*15 May.*\nBefore: .*8 May/);
  const uidOf = ({ attachments }) =>
    attachments
      .map(({ content }) => content)
      .join()
      .match(/UID:.*/)[0];
  expect([uidOf(change), more]).toEqual([uidOf(ticket), []]);
  expect(await early.mail()).toHaveLength(1);
});

test('a date with people is dropped only on request, stays as cancelled, and can come back', async () => {
  const { slugs, editFrom, read, days } = await series('WEEKLY;COUNT=3');
  const guest = await attendee(slugs[1]);
  const repeat = 'FREQ=WEEKLY;COUNT=1';
  const { status, json } = await editFrom(0, { repeat, location: 'Garden' });
  expect([status, json.error.code]).toEqual([409, 'dates_have_people']);
  expect(await read('revision')).toEqual([0, 0, 0]);

  await editFrom(0, { repeat, cancelDropped: true, cancelReason: 'We are moving away.' });
  for (const status of ['cancelled', 'published']) await editFrom(0, { status });
  expect(await read('status')).toEqual(['published', 'cancelled', undefined]);
  expect((await guest.mail()).at(-1).text).toContain('We are moving away.');

  await editFrom(0, { repeat: 'FREQ=WEEKLY;COUNT=3' });
  expect(await days()).toEqual(['03-18', '03-25', '04-01']);
  expect((await guest.ticket()).event.status).toBe('published');
});

test('a co-organiser’s new pattern deletes nothing, and shows no draft', async () => {
  const { slugs, editFrom, read } = await series('WEEKLY;COUNT=3', '03-18', { status: 'draft' });
  const member = await signedIn(site);
  await join(organiser, slugs[0], member, 'co-organiser');
  await organiser.patch(`/api/events/${slugs[1]}`, { status: 'published' });
  await editFrom(0, { repeat: 'FREQ=WEEKLY;COUNT=1' }, member);
  await editFrom(0, { status: 'published' });
  expect(await read('status')).toEqual(['published', 'cancelled', 'draft']);
});

test('extending keeps dates that were moved, cancelled or deleted by themselves as they are', async () => {
  const { paths, editFrom, days } = await series('WEEKLY;COUNT=4');
  await organiser.patch(paths[0], { start: '2031-03-17T19:00' });
  await organiser.patch(paths[1], { start: '2031-03-27T19:00' });
  await organiser.patch(paths[2], { status: 'cancelled' });
  await organiser.delete(paths[3]);
  await editFrom(0, { repeat: 'FREQ=WEEKLY;COUNT=5' });
  expect(await days()).toEqual(['03-17', '03-27', '04-15']);
});

test('a series goes on by its new rule, also back and forth, until it is ended', async () => {
  const { editFrom, listed, days } = await series('WEEKLY;BYDAY=TU');
  const weekdays = async () =>
    (await listed()).map(({ startsAt }) => new Date(startsAt).getUTCDay());
  await editFrom(1, { repeat: 'FREQ=WEEKLY;BYDAY=TH' });
  setClock('2031-03-20T12:00Z');
  await extendSeries();
  expect(await weekdays()).toEqual([2, ...Array(26).fill(4)]);

  await editFrom(1, { repeat: 'FREQ=WEEKLY;BYDAY=TU,TH;COUNT=4', start: '2031-03-25T19:00' });
  setClock('2031-12-01T12:00Z');
  await extendSeries();
  expect(await days()).toEqual(['03-18', '03-25', '03-27', '04-01', '04-03']);
});

test('a series that is over, or whose end was deleted, can be taken up, but gets no past dates', async () => {
  const { paths, editFrom, days } = await series('WEEKLY');
  await organiser.delete(`${paths[1]}?scope=following`);
  setClock('2031-03-30T12:00Z');
  await editFrom(0, { repeat: 'FREQ=WEEKLY;BYDAY=WE;UNTIL=20310410' });
  expect(await days()).toEqual(['03-18', '04-02', '04-09']);
});

test('a series that the first release moved by a day is extended on that day', async () => {
  const { event, editFrom, days } = await series('WEEKLY;COUNT=2');
  await editFrom(0, { start: '2031-03-19T19:00' });
  const $unset = { 'series.day': '', 'series.movedRepeat': '' };
  await events.updateMany({ 'series.id': event.seriesId }, { $unset });
  await editFrom(0, { repeat: 'FREQ=WEEKLY;COUNT=3' });
  expect(await days()).toEqual(['03-19', '03-26', '04-02']);
});

test.each([
  [{ repeat: 'FREQ=HOURLY' }, 'repeat', /cannot be read/],
  [{ repeat: 'FREQ=WEEKLY;UNTIL=20310319' }, 'repeat', /ends before it starts/],
  [{ repeat: 'FREQ=DAILY;COUNT=1000' }, 'repeat', /at most 1,000/],
  [
    { repeat: 'FREQ=DAILY;COUNT=2', start: '2031-03-18T20:00' },
    'start',
    /after the series’ previous/,
  ],
])('%j is refused with the cause', async (changes, field, cause) => {
  const { editFrom } = await series('WEEKLY;COUNT=3');
  expect((await editFrom(1, changes)).json.error.fields[field]).toMatch(cause);
});

test('the rule that was read can be sent back, and one that is sent twice at once is applied once', async () => {
  const { event, editFrom, days } = await series('WEEKLY;COUNT=3');
  await editFrom(2, { repeat: event.repeat });
  expect(await days()).toHaveLength(3);
  await Promise.all([1, 2].map(() => editFrom(2, { repeat: 'FREQ=DAILY;COUNT=2' })));
  expect(await days()).toEqual(['03-18', '03-25', '04-01', '04-02']);
});

test('a change of pattern that a crash cuts short is finished by the job', async () => {
  const { event, editFrom, days } = await series('WEEKLY;COUNT=3');
  const write = events.findOneAndUpdate;
  const spy = jest.spyOn(events, 'findOneAndUpdate');
  spy.mockImplementationOnce(write).mockRejectedValueOnce(new Error('The process dies'));
  expect((await editFrom(0, { repeat: 'FREQ=WEEKLY;BYDAY=TH;COUNT=4' })).status).toBe(500);
  spy.mockRestore();
  expect(await days()).toEqual(['03-20', '03-25', '04-01']);

  setClock('2031-03-01T12:05Z');
  await extendSeries();
  expect(await days()).toEqual(['03-20', '03-27', '04-03', '04-10']);
  expect(await allSeries.findOne({ _id: event.seriesId })).not.toHaveProperty('unfinished');
});
