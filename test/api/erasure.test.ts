import { collection } from '@/lib/platform/db/database';
import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { placesOf } from '@/test/support/places';

// Without SMTP_URL, so that mail is saved as files.
const site = serveApi();
const visitor = site.visitor();

const comment = (slug, email) =>
  visitor.post(`/api/events/${slug}/comments`, { name: 'Test Visitor', email, text: 'Hello' });
const ticketFor = async (slug, email) =>
  `/api/tickets/${(await visitor.register(slug, { email })).json.registration.token}`;

test('erasing a ticket leaves the address nowhere, not even in an earlier, cancelled one', async () => {
  const { slug } = await (await signedIn(site)).createEvent();
  const email = newAddress();
  await visitor.delete(await ticketFor(slug, email));
  const ticket = await ticketFor(slug, email);
  await comment(slug, email);
  await visitor.post('/api/tickets', { email });
  expect(await placesOf(email)).toEqual(['.eml', 'comments', 'outbox', 'registrations']);

  expect((await visitor.delete(`${ticket}/data`)).status).toBe(204);
  expect(await placesOf(email)).toEqual([]);
  expect((await visitor.get(`/api/events/${slug}/comments`)).json.comments).toHaveLength(1);
});

test('whoever registers with a stranger’s address cannot erase their seat or subscription', async () => {
  const { slug } = await (await signedIn(site)).createEvent();
  const email = newAddress();
  const strangers = await ticketFor(slug, email);
  await visitor.delete(strangers);
  const own = await ticketFor(slug, email);
  await visitor.post('/api/newsletter', { email });

  await visitor.delete(`${strangers}/data`);
  expect((await visitor.get(own)).json.registration.status).toBe('confirmed');
  expect(await placesOf(email)).toContain('subscribers');
});

test.each([
  [true, []],
  [false, ['.eml', 'comments', 'contactMessages', 'outbox', 'subscribers']],
])('deleting an account whose address is verified: %s, leaves it in %j', async (verified, left) => {
  const { slug } = await (await signedIn(site)).createEvent();
  const leaver = await site.organiser();
  const { email } = leaver;
  await collection('accounts').updateOne({ emailKey: email }, { $set: { verified } });
  await comment(slug, email);
  await visitor.post('/api/newsletter', { email });
  await visitor.post('/api/contact', { name: 'Test Visitor', email, message: 'Hello' });
  expect(await placesOf(email)).toContain('accounts');

  expect((await leaver.delete('/api/account', { password: PASSWORD })).status).toBe(204);
  expect(await placesOf(email)).toEqual(left);
});
