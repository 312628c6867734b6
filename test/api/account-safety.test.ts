import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';

const site = serveApi();
const { mailTo } = serveMail();
const visitor = site.visitor();

async function tokenOf(client) {
  const { secret } = (await client.post('/api/account/tokens', { name: 'Script' })).json.token;
  return { authorization: `Bearer ${secret}` };
}

test('the owner of an address cannot verify it for a stranger who has signed up with it', async () => {
  const squatter = await site.organiser();
  const { slug } = await (await signedIn(site)).createEvent();
  const path = `/api/verifications/${linkIn((await mailTo(squatter.email))[0])
    .split('/')
    .at(-1)}`;
  await visitor.register(slug, { email: squatter.email });

  expect((await visitor.post(path)).status).toBe(401);
  expect((await (await signedIn(site)).post(path)).json.error.code).toBe('verify_other_account');
  expect((await squatter.get('/api/account/data')).json).toMatchObject({
    account: { verified: false },
    tickets: [],
  });
  // The refusals have not used the link up.
  expect((await squatter.post(path)).status).toBe(200);
});

test.each([
  [{ revokeAccess: true }, 401, 403],
  [{ revokeAccess: 'on' }, 401, 403],
  [{}, 200, 200],
])(
  'a password change with %j leaves a token at %i and an invitation at %i',
  async (choice, ...expected) => {
    const owner = await signedIn(site);
    const { slug } = await owner.createEvent();
    const bearer = await tokenOf(owner);
    const invited = await owner.post(`/api/events/${slug}/team`, {
      email: newAddress(),
      role: 'door',
    });

    await owner.post('/api/account/password', { newPassword: 'another password', ...choice });
    const accepted = await (
      await signedIn(site)
    ).post(`/api${new URL(invited.json.invitation.url).pathname}`);
    expect([(await visitor.get('/api/account', bearer)).status, accepted.status]).toEqual(expected);
  },
);

test('an administrator’s token works on their own events and on nobody else’s', async () => {
  const administrator = await signedIn(site, { administrator: true });
  const bearer = await tokenOf(administrator);
  const other = await signedIn(site);
  const theirs = await other.createEvent({ onlineUrl: 'https://example.org/room' });
  const draft = await other.createEvent({ status: 'draft' });
  const own = await administrator.createEvent();
  const send = async (method, { slug }) =>
    (await visitor.request(method, `/api/events/${slug}`, { title: 'New' }, bearer)).status;

  expect([await send('PATCH', theirs), await send('DELETE', theirs)]).toEqual([403, 403]);
  expect((await visitor.get(`/api/events/${draft.slug}`, bearer)).status).toBe(404);
  expect((await visitor.get(`/api/events/${theirs.slug}`, bearer)).text).not.toContain('/room');
  expect([await send('PATCH', own), await send('DELETE', own)]).toEqual([200, 204]);
  expect((await administrator.patch(`/api/events/${theirs.slug}`, { title: 'New' })).status).toBe(
    200,
  );
});

test('an unlisted event gives its owner no public page, and a listed one does', async () => {
  const owner = await signedIn(site);
  const { handle } = (await owner.get('/api/account')).json.account;
  const status = async () => (await visitor.get(`/api/feeds/organisers/${handle}`)).status;
  const { slug } = await owner.createEvent({ unlisted: true });
  expect(await status()).toBe(404);
  await owner.patch(`/api/events/${slug}`, { unlisted: false });
  expect(await status()).toBe(200);
});

test('the handle of a deleted account is not given out again', async () => {
  const handleOf = async (client) => (await client.get('/api/account')).json.account.handle;
  const first = await site.organiser('Chess Club');
  expect(await handleOf(first)).toBe('chess-club');
  expect((await first.delete('/api/account', { password: PASSWORD })).status).toBe(204);
  expect(await handleOf(await site.organiser('Chess Club'))).toBe('chess-club-2');
});
