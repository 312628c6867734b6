import { events } from '@/lib/features/events/schema';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';

const { mailTo } = serveMail();
const site = serveApi();
const visitor = site.visitor();
let organiser;

beforeEach(async () => {
  setClock('2031-03-01T12:00Z');
  organiser = await signedIn(site);
});

async function planned(fields = {}) {
  const { slug } = await organiser.createEvent({ start: '2031-05-10T18:00', ...fields });
  return {
    slug,
    edit: async (changes) => (await organiser.patch(`/api/events/${slug}`, changes)).json,
    async attendee(more = {}) {
      const email = newAddress();
      await visitor.register(slug, { email, ...more });
      return async () => (await mailTo(email)).at(-1).text;
    },
  };
}

describe('the registration window', () => {
  const window = { registrationOpens: '2031-05-01T09:00', registrationCloses: '2031-05-10T18:00' };

  test.each([
    [{ start: '2031-04-10T18:00' }, '04-01T09:00', '04-10T18:00'],
    [{ start: '2031-05-11T19:30' }, '05-02T10:30', '05-11T19:30'],
    [{ start: '2031-05-12' }, '05-03T09:00', '05-12T18:00'],
    [{ start: '2031-04-08T11:30' }, '03-30T03:30', '04-08T11:30'],
    [{ start: '2031-11-04T11:30' }, '10-26T02:30', '11-04T11:30'],
    [
      { start: '2031-06-10T18:00', registrationOpens: '2031-05-02T09:00' },
      '05-02T09:00',
      '06-10T18:00',
    ],
    [{ ...window, start: '2031-06-10T18:00' }, '06-01T09:00', '06-10T18:00'],
    [{ title: 'Not moved' }, '05-01T09:00', '05-10T18:00'],
  ])('after %j runs from %s to %s', async (changes, opens, closes) => {
    expect((await (await planned(window)).edit(changes)).event).toMatchObject({
      registrationOpens: `2031-${opens}`,
      registrationCloses: `2031-${closes}`,
    });
  });

  test('stays open when the event is postponed', async () => {
    const { slug, edit } = await planned({ ...window, registrationOpens: '2031-02-20T09:00' });
    const { event } = await edit({ start: '2031-09-10T18:00' });
    expect(event.registrationCloses).toBe('2031-09-10T18:00');
    expect((await visitor.register(slug)).status).toBe(201);
  });

  test('cannot open after the end', async () => {
    const late = { end: '2031-05-10T20:00', registrationOpens: '2031-05-10T20:00' };
    for (const repeat of [null, 'FREQ=DAILY;COUNT=2'])
      await expect(planned({ ...late, repeat })).rejects.toThrow(/only after the event has ended/);
    const { edit } = await planned({ ...late, end: '2031-05-10T22:00' });
    expect((await edit({ end: late.end })).error.fields).toHaveProperty('registrationOpens');
  });

  test('that was stored impossible does not stand in the way of other edits', async () => {
    const { slug, edit } = await planned();
    const $set = { registrationOpens: '2031-06-01T09:00', opensAt: new Date('2031-06-01T07:00Z') };
    await events.updateOne({ slug }, { $set });
    expect((await edit({ status: 'cancelled' })).event.status).toBe('cancelled');
  });
});

describe('the mail about a change', () => {
  test('sets what is new beside what people were last told', async () => {
    const { edit, attendee } = await planned({ location: 'Hall' });
    const [english, german] = [await attendee(), await attendee({ locale: 'de' })];
    await edit({ start: '2031-05-11T19:00', location: 'Mistake' });
    await edit({ location: 'Garden' });
    expect(await english()).toMatch(
      /New time: Sunday,? 11 May 2031, 19:00.*\nBefore: Saturday,? 10 May 2031, 18:00/,
    );
    expect(await german()).toContain('Neuer Ort: Garden\nBisher: Hall');

    await edit({ location: null });
    expect(await english()).toContain('New place: none given\nBefore: Garden');
    expect(await english()).not.toContain('New time');
  });

  test('shows online links only to those with a seat', async () => {
    const { edit, attendee } = await planned({ capacity: 1, onlineUrl: 'https://call.test/old' });
    const [confirmed, waiting] = [await attendee(), await attendee()];
    await edit({ onlineUrl: 'https://call.test/new' });
    expect(await confirmed()).toContain('call.test/new\nBefore: https://call.test/old');
    expect(await waiting()).toContain('The online link has changed');
    expect(await waiting()).not.toContain('call.test');
  });

  test('gives the reason for a cancellation, which ends with it', async () => {
    const { slug, edit, attendee } = await planned();
    const lastMail = await attendee();
    const reason = async () => (await visitor.get(`/api/events/${slug}`)).json.event.cancelReason;
    await edit({ status: 'cancelled', cancelReason: 'The hall is <flooded>.' });
    await edit({ title: 'Still off' });
    expect(await lastMail()).toContain('The hall is <flooded>.');
    expect(await reason()).toBe('The hall is <flooded>.');

    await edit({ status: 'published' });
    expect(await lastMail()).toContain('The cancellation has been taken back.');
    expect(await reason()).toBeNull();
  });
});
