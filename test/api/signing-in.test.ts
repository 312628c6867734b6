import { accounts } from '@/lib/features/accounts/schema';
import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';

const site = serveApi();
const isSignedIn = async (client) => Boolean((await client.get('/api/auth/session')).json.user);

test('an organiser signs up, in and out, and only a hash is stored', async () => {
  const organiser = await site.organiser();
  expect(await isSignedIn(organiser)).toBe(true);
  expect((await accounts.findOne({ emailKey: organiser.email })).passwordHash).toMatch(
    /^\$2b\$12\$/,
  );

  const { csrfToken } = (await organiser.get('/api/auth/csrf')).json;
  await organiser.post('/api/auth/signout', new URLSearchParams({ csrfToken, json: 'true' }));
  expect((await organiser.post('/api/events', {})).status).toBe(401);

  await organiser.signIn(organiser.email.toUpperCase());
  expect(await isSignedIn(organiser)).toBe(true);
});

test('a wrong password and an unknown address get the same answer', async () => {
  const { email } = await site.organiser();
  const stranger = site.visitor();
  const wrong = await stranger.signIn(email, 'not the password');
  const unknown = await stranger.signIn(newAddress(), PASSWORD);
  expect([wrong.status, wrong.json]).toEqual([401, unknown.json]);
  expect(await isSignedIn(stranger)).toBe(false);
});

test('guessing is throttled, even when the last guess is right', async () => {
  const { email } = await site.organiser();
  const stranger = site.visitor();
  for (let n = 0; n < 20; n++) await stranger.signIn(email, `guess${n % 10}`);
  expect((await stranger.signIn(email)).json.url).toContain('rate_limited');
  expect(await isSignedIn(stranger)).toBe(false);
});

test('an address has one account, and a password must fit bcrypt', async () => {
  const { email } = await site.organiser();
  const signUp = (fields) =>
    site
      .visitor()
      .post('/api/accounts', { name: 'N', email: newAddress(), password: PASSWORD, ...fields });
  expect((await signUp({ email: email.toUpperCase() })).status).toBe(409);
  expect((await signUp({ password: 'short' })).json.error.fields.password).toMatch(/at least 8/);
  expect((await signUp({ password: 'ü'.repeat(37) })).json.error.fields.password).toMatch(
    /72 bytes/,
  );
});

test('a callback address that is none is a 400', async () => {
  expect((await site.visitor().get('/api/auth/session?callbackUrl=nowhere')).status).toBe(400);
});
