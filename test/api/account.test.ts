import { apiTokens } from '@/lib/features/accounts/api-tokens';
import { links } from '@/lib/features/accounts/links';
import { eraseDueDetails } from '@/lib/features/attendees/retention';
import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { setClock } from '@/test/support/world';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
const isSignedIn = async (client) => (await client.get('/api/account')).status === 200;
const lastToken = async (email) =>
  linkIn((await mailTo(email)).at(-1))
    .split('/')
    .at(-1);

test('an address is verified by posting the mailed link, once', async () => {
  const organiser = await site.organiser();
  const path = `/api/verifications/${await lastToken(organiser.email)}`;
  expect((await organiser.get('/api/account')).json.account.verified).toBe(false);
  expect([(await organiser.post(path)).status, (await organiser.post(path)).status]).toEqual([
    200, 403,
  ]);
  expect((await organiser.get('/api/account')).json.account.verified).toBe(true);
});

test('a new password ends every other session at once, and keeps this one', async () => {
  const here = await site.organiser();
  const elsewhere = site.visitor();
  await elsewhere.signIn(here.email);
  const change = (currentPassword) =>
    here.post('/api/account/password', { currentPassword, newPassword: 'another password' });

  expect([(await change('a wrong guess')).status, await isSignedIn(elsewhere)]).toEqual([
    403,
    true,
  ]);
  expect((await change(PASSWORD)).status).toBe(200);
  expect([await isSignedIn(here), await isSignedIn(elsewhere)]).toEqual([true, false]);
  expect((await elsewhere.get('/api/auth/session')).json).toEqual({});
  await elsewhere.signIn(here.email, 'another password');
  expect(await isSignedIn(elsewhere)).toBe(true);
});

test('a reset link is stored hashed, works once even in a race, and ends sessions and tokens', async () => {
  const organiser = await signedIn(site);
  const { secret } = (await organiser.post('/api/account/tokens', { name: 'Script' })).json.token;
  await visitor.post('/api/resets', { email: organiser.email });
  const token = await lastToken(organiser.email);
  expect(JSON.stringify(await links.find({}).toArray())).not.toContain(token);

  const resets = await Promise.all(
    [1, 2].map(() => visitor.post(`/api/resets/${token}`, { password: 'a new password' })),
  );
  expect(resets.map(({ status }) => status).sort()).toEqual([200, 403]);
  expect(await isSignedIn(organiser)).toBe(false);
  expect((await visitor.get('/api/account', { authorization: `Bearer ${secret}` })).status).toBe(
    401,
  );
});

test('a reset link expires, and asking for one does not tell who has an account', async () => {
  const { email } = await signedIn(site);
  const [known, unknown] = [
    await visitor.post('/api/resets', { email }),
    await visitor.post('/api/resets', { email: newAddress() }),
  ];
  expect([known.status, known.text]).toEqual([unknown.status, unknown.text]);
  const token = await lastToken(email);
  setClock(Date.now() + 3_601_000);
  expect(
    (await visitor.post(`/api/resets/${token}`, { password: 'a new password' })).json.error.code,
  ).toBe('link_invalid');
});

test('an API token manages events but not the account, is stored hashed, and can be revoked', async () => {
  const organiser = await signedIn(site);
  const { id, secret } = (await organiser.post('/api/account/tokens', { name: 'Script' })).json
    .token;
  const bearer = { authorization: `Bearer ${secret}` };
  const create = () =>
    visitor.post(
      '/api/events',
      { title: 'Scripted', start: '2031-01-01', timeZone: 'UTC' },
      bearer,
    );

  expect((await create()).status).toBe(201);
  expect(
    (await visitor.post('/api/account/tokens', { name: 'More' }, bearer)).json.error.code,
  ).toBe('needs_session');
  expect(
    JSON.stringify([
      await apiTokens.find({}).toArray(),
      (await organiser.get('/api/account/tokens')).json,
    ]),
  ).not.toContain(secret);
  expect((await (await signedIn(site)).delete(`/api/account/tokens/${id}`)).status).toBe(404);
  await organiser.delete(`/api/account/tokens/${id}`);
  expect((await create()).status).toBe(401);
});

test('the download holds the account’s events and attendees, and tickets only for a verified address', async () => {
  for (const verified of [true, false]) {
    const organiser = await signedIn(site, { verified });
    const { slug } = await organiser.createEvent({ title: 'Mine' });
    await organiser.createEvent({ title: 'Long ago', start: '2001-01-01' });
    await visitor.register(slug, { name: 'Myself', email: organiser.email });
    const { json, text } = await organiser.get('/api/account/data');

    expect(json).toMatchObject({
      account: { email: organiser.email },
      events: [{ title: 'Long ago' }, { title: 'Mine', registrations: [{ name: 'Myself' }] }],
    });
    expect(json.tickets).toHaveLength(verified ? 1 : 0);
    expect(text).not.toMatch(/passwordHash|"token"/);
  }
});

test('deleting an account needs its password, and waits until its attendees have been told', async () => {
  const [organiser, other] = [await site.organiser(), await signedIn(site)];
  const [own, foreign] = [
    await organiser.createEvent({ title: 'Last one' }),
    await other.createEvent(),
  ];
  await join(other, foreign.slug, organiser, 'co-organiser');
  const email = newAddress();
  await visitor.register(own.slug, { email });

  expect((await organiser.delete('/api/account', { password: 'a wrong guess' })).status).toBe(403);
  expect(
    (await organiser.delete('/api/account', { password: PASSWORD })).json.error.message,
  ).toContain('“Last one”');
  await organiser.patch(`/api/events/${own.slug}`, { status: 'cancelled' });
  expect((await organiser.delete('/api/account', { password: PASSWORD })).status).toBe(204);

  expect([
    await isSignedIn(organiser),
    (await visitor.get(`/api/events/${own.slug}`)).status,
  ]).toEqual([false, 404]);
  expect((await other.get(`/api/events/${foreign.slug}/team`)).json.team).toEqual([]);
  expect(await subjectsTo(email)).toContain('Cancelled: Last one');
});

test('attendees’ details are erased when their time has come, and the totals stay', async () => {
  setClock('2031-05-01T00:00Z');
  const organiser = await signedIn(site);
  const { slug } = await organiser.createEvent({
    start: '2031-05-02',
    timeZone: 'UTC',
    eraseAfterDays: 10,
    questions: [{ label: 'Diet' }],
  });
  const { token } = (
    await visitor.register(slug, { name: 'Private', answers: { diet: 'Private' } })
  ).json.registration;
  const listAt = async (now) => {
    setClock(now);
    await eraseDueDetails();
    return (await organiser.get(`/api/events/${slug}/registrations`)).json.registrations;
  };

  expect(await listAt('2031-05-12T23:59Z')).toMatchObject([{ name: 'Private' }]);
  expect(JSON.stringify(await listAt('2031-05-13T00:01Z'))).not.toMatch(/Private|@/);
  expect([
    (await visitor.get(`/api/tickets/${token}`)).status,
    (await visitor.seats(slug)).taken,
  ]).toEqual([404, 1]);
  expect((await organiser.get(`/api/events/${slug}/mail`)).json.mail).toEqual([]);
});

test('a mistyped year does not erase the attendees before it can be mended', async () => {
  const organiser = await signedIn(site);
  const { slug } = await organiser.createEvent({ eraseAfterDays: 30 });
  await visitor.register(slug, { name: 'Kept' });
  await organiser.patch(`/api/events/${slug}`, { start: '2020-01-01T18:00' });
  await eraseDueDetails();
  expect((await organiser.get(`/api/events/${slug}/registrations`)).text).toContain('Kept');
});
