import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { administratorAdvice } from '@/lib/workflows/admin/commands';
import { addDemoEvents } from '@/lib/workflows/demo/commands';
import { featuredEvents } from '@/lib/features/events/queries';
import { subscribers } from '@/lib/features/newsletter/schema';
import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { withSettings } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
const tokenIn = (text) => text.split('/').at(-1);
const signUp = (fields) =>
  visitor.post('/api/accounts', {
    name: 'New',
    email: newAddress(),
    password: PASSWORD,
    ...fields,
  });
let administrator;

beforeAll(async () => {
  administrator = await signedIn(site);
  const link = await administratorAdvice();
  expect(await administratorAdvice()).toContain('"turnout admin"');
  await administrator.post(`/api/invitations/${tokenIn(link)}`);
  expect((await (await signedIn(site)).post(`/api/invitations/${tokenIn(link)}`)).status).toBe(403);
});

test('the link from the first start has made one administrator', async () => {
  expect((await administrator.get('/api/account')).json.account.administrator).toBe(true);
  expect(await administratorAdvice()).toBeNull();
});

test('closed sign-up takes one account for each invitation, which a refusal does not use up', async () => {
  const invitation = tokenIn(
    (await administrator.post('/api/admin/invitations', { email: newAddress() })).json.invitation
      .url,
  );
  await withSettings({ TURNOUT_SIGNUP: 'invite' }, async () => {
    const statuses = [];
    for (const fields of [
      {},
      { invitation: 'invented' },
      { invitation, email: administrator.email },
      { invitation },
      { invitation },
    ])
      statuses.push((await signUp(fields)).status);
    expect(statuses).toEqual([403, 403, 409, 201, 403]);
  });
});

test('a suspension ends sessions and tokens at once, and lifting it does not bring sessions back', async () => {
  const organiser = await site.organiser();
  const bearer = {
    authorization: `Bearer ${(await organiser.post('/api/account/tokens', { name: 'T' })).json.token.secret}`,
  };
  const { _id } = await findAccountByEmail(organiser.email);
  const access = async () => [
    (await organiser.get('/api/account')).status,
    (await visitor.get('/api/account', bearer)).status,
  ];

  await administrator.patch(`/api/admin/accounts/${_id}`, { suspended: true });
  expect(await access()).toEqual([401, 401]);
  expect((await organiser.signIn()).json.url).toContain('error=suspended');
  await administrator.patch(`/api/admin/accounts/${_id}`, { suspended: false });
  expect(await access()).toEqual([401, 200]);
  expect(
    (await administrator.patch(`/api/admin/accounts/${administrator.id}`, { suspended: true }))
      .status,
  ).toBe(409);
});

test('only an administrator features an event, and an unlisted one is in no list', async () => {
  const organiser = await signedIn(site);
  const { slug } = await organiser.createEvent({ title: 'Chosen', featured: true });
  expect(await featuredEvents(3)).toEqual([]);
  await administrator.patch(`/api/admin/events/${slug}`, { featured: true });
  expect(await featuredEvents(3)).toMatchObject([{ slug }]);

  await organiser.patch(`/api/events/${slug}`, { unlisted: true });
  expect([
    await featuredEvents(3),
    (await visitor.get('/api/events?q=chosen')).json.events,
  ]).toEqual([[], []]);
  expect((await visitor.register(slug)).status).toBe(201);
});

test('removing the demo events leaves real ones', async () => {
  await addDemoEvents();
  const { slug } = await administrator.createEvent();
  expect((await administrator.delete('/api/admin/demo')).json.removed).toBe(20);
  expect((await visitor.all('/api/events', 'events')).map((event) => event.slug)).toEqual([slug]);
});

test('the export holds only confirmed subscribers', async () => {
  for (const email of ['yes@example.org', 'no@example.org'])
    await visitor.post('/api/newsletter', { email });
  await visitor.post(
    `/api/newsletter/${(await subscribers.findOne({ email: 'yes@example.org' })).token}/confirmation`,
  );
  expect(
    (await administrator.get('/api/admin/subscribers')).text.match(/\w+@example.org/g),
  ).toEqual(['yes@example.org']);
});

test('a member who is removed, or whose invitation is withdrawn, has no access', async () => {
  const [owner, member, late] = [await signedIn(site), await signedIn(site), await signedIn(site)];
  const { slug } = await owner.createEvent();
  const team = `/api/events/${slug}/team`;
  await join(owner, slug, member, 'door');
  await join(owner, slug, member, 'co-organiser');
  const { url } = (await owner.post(team, { email: late.email, role: 'door' })).json.invitation;

  const listed = (await owner.get(team)).json.team;
  expect(listed).toMatchObject([
    { email: member.email, role: 'co-organiser' },
    { email: late.email, name: null },
  ]);
  for (const { id } of listed) await owner.delete(`${team}/${id}`);
  expect((await member.get(`/api/events/${slug}/check-ins`)).status).toBe(403);
  expect((await late.post(`/api/invitations/${tokenIn(url)}`)).status).toBe(403);
});

test('while sign-up is closed, joining a team gives no right to publish', async () => {
  const { slug } = await administrator.createEvent();
  const staff = site.visitor();
  const { url } = (
    await administrator.post(`/api/events/${slug}/team`, { email: staff.email, role: 'door' })
  ).json.invitation;
  await withSettings({ TURNOUT_SIGNUP: 'invite' }, async () => {
    await signUp({ email: staff.email, invitation: tokenIn(url) });
    await staff.signIn();
    expect((await staff.get(`/api/events/${slug}/check-ins`)).status).toBe(200);
    await expect(staff.createEvent()).rejects.toThrow('by invitation');
  });
});

test('a suspension withdraws the account’s invitations', async () => {
  const owner = await signedIn(site);
  const { url } = (
    await owner.post(`/api/events/${(await owner.createEvent()).slug}/team`, {
      email: newAddress(),
      role: 'co-organiser',
    })
  ).json.invitation;
  await administrator.patch(`/api/admin/accounts/${owner.id}`, { suspended: true });
  expect((await signUp({ invitation: tokenIn(url) })).status).toBe(403);
});
