import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { events } from '@/lib/features/events/schema';
import { mailings } from '@/lib/features/mailings/schema';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();

async function eventWith(people, fields = {}) {
  const organiser = await signedIn(site, fields);
  const { slug } = await organiser.createEvent({ capacity: 2 });
  for (const email of people) await site.visitor().register(slug, { email });
  return { organiser, api: `/api/events/${slug}` };
}

test('a message is Markdown, in which HTML, script links and images stay harmless', async () => {
  const email = newAddress();
  const { organiser, api } = await eventWith([email]);
  const text = '**Bring** <b>a cup</b> [x](javascript:alert(1)) ![map](https://example.org/m.png)';
  await organiser.post(`${api}/messages`, { subject: 'Cups', text });
  const mail = (await mailTo(email)).at(-1);
  expect(mail.html).toContain('<strong>Bring</strong> &lt;b&gt;');
  expect(mail.html).not.toMatch(/href="javascript|src="https:\/\/example/);
  expect(mail.text).toContain(text);
});

test('it can go to those who came, or to those who had a seat and did not', async () => {
  const people = [newAddress(), newAddress(), newAddress()];
  const { organiser, api } = await eventWith(people);
  const [{ id }] = (await organiser.get(`${api}/registrations`)).json.registrations;
  await organiser.post(`${api}/check-ins`, { code: id });
  for (const attendance of ['came', 'absent'])
    await organiser.post(`${api}/messages`, { subject: attendance, text: 'Hello', attendance });

  const got = [];
  for (const email of people) got.push((await subjectsTo(email)).slice(1));
  expect(got).toEqual([['came'], ['absent'], []]);
});

test('a co-organiser who deletes their account leaves no reply address behind', async () => {
  const { organiser, api } = await eventWith([]);
  const partner = await signedIn(site);
  await join(organiser, api.split('/').at(-1), partner, 'co-organiser');
  await partner.patch(api, { replyTo: partner.email });
  await partner.post(`${api}/messages`, { subject: 'Cups', text: 'Bring one' });
  const stored = async () =>
    JSON.stringify([await events.find({}).toArray(), await mailings.find({}).toArray()]);
  expect(await stored()).toContain(partner.email);
  await partner.delete('/api/account', {});
  expect(await stored()).not.toContain(partner.email);
});

test.each([
  [true, ['Test: Cups']],
  [false, []],
])('a test goes to its author alone, if verified is %s', async (verified, subjects) => {
  const email = newAddress();
  const { organiser, api } = await eventWith([email], { trusted: false, verified });
  const { json } = await organiser.post(`${api}/mail/test`, { subject: 'Cups', text: 'Bring one' });
  expect([json.isHeld, await subjectsTo(organiser.email)]).toEqual([!verified, subjects]);
  expect(await mailTo(email)).toHaveLength(1);
  expect((await organiser.get(`${api}/messages`)).json.messages).toEqual([]);
});
