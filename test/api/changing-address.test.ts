import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';

const site = serveApi();
const { mailTo } = serveMail();
const lastToken = async (email) =>
  linkIn((await mailTo(email)).at(-1))
    .split('/')
    .at(-1);
const confirm = async (client, email) =>
  client.post(`/api/verifications/${await lastToken(email)}`);
const ask = (client, email, password = PASSWORD) =>
  client.post('/api/account/address', { email, password });
const addressOf = async (client) => (await client.get('/api/account')).json.account?.email;

test('an address changes once the new one confirms, and the old one is told and loses its links', async () => {
  const [holder, email, visitor] = [await site.organiser(), newAddress(), site.visitor()];
  await confirm(holder, holder.email);
  await visitor.post('/api/resets', { email: holder.email });
  const reset = await lastToken(holder.email);

  expect((await ask(holder, email, 'a wrong guess')).status).toBe(403);
  expect((await ask(holder, email)).status).toBe(202);
  expect((await confirm(visitor, email)).status).toBe(401);
  expect(await addressOf(holder)).toBe(holder.email);
  expect((await confirm(holder, email)).status).toBe(200);

  expect((await mailTo(holder.email)).at(-1).text).toContain(email);
  expect((await visitor.post(`/api/resets/${reset}`, { password: 'a new password' })).status).toBe(
    403,
  );
  await visitor.signIn(email);
  expect(await addressOf(visitor)).toBe(email);
});

test('an address that has an account is refused, also if it has got one meanwhile', async () => {
  const [holder, other] = [await signedIn(site), site.visitor()];
  expect((await ask(holder, (await signedIn(site)).email.toUpperCase())).status).toBe(409);
  await ask(holder, other.email);
  const token = await lastToken(other.email);
  await other.signUp();
  expect((await holder.post(`/api/verifications/${token}`)).json.error.code).toBe('email_taken');
  expect(await addressOf(holder)).toBe(holder.email);
});

test('a later request, or a new password, ends a change that is waiting', async () => {
  const [holder, first, second] = [await signedIn(site), newAddress(), newAddress()];
  await ask(holder, first);
  await mailTo(first);
  await ask(holder, second);
  expect((await confirm(holder, first)).status).toBe(403);
  await holder.post('/api/account/password', { newPassword: 'another password' });
  expect((await confirm(holder, second)).status).toBe(403);
});
