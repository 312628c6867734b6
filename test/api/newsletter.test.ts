import { subscribers } from '@/lib/features/newsletter/schema';
import { serveApi } from '@/test/support/api';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { setClock } from '@/test/support/world';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();

test('a confirmed subscriber gets one digest a week until they unsubscribe with one click', async () => {
  const [reader, silent] = ['reader@example.org', 'silent@example.org'];
  await (await site.organiser()).createEvent({ title: 'Summer fair', start: '2031-07-01' });
  setClock('2031-06-04T12:00Z');
  for (const email of [reader, reader, silent])
    expect((await visitor.post('/api/newsletter', { email })).status).toBe(201);
  await visitor.post(`/api${linkIn((await mailTo(reader))[0])}/confirmation`);

  for (const now of ['2031-06-09T06:59Z', '2031-06-09T07:01Z', '2031-06-12T07:01Z']) {
    setClock(now);
    await mailTo();
  }
  expect(await subjectsTo(reader)).toEqual(['Confirm your subscription', 'Coming up']);
  expect(await subjectsTo(silent)).toEqual(['Confirm your subscription']);

  const digest = (await mailTo(reader))[1];
  const header = (name) => digest.headerLines.find(({ key }) => key === name).line;
  expect(digest.text).toContain('Summer fair');
  expect(header('list-unsubscribe-post')).toContain('List-Unsubscribe=One-Click');
  const { pathname } = new URL(header('list-unsubscribe').match(/<(.*)>/)[1]);

  await visitor.get(pathname);
  expect(await subscribers.countDocuments({ email: reader })).toBe(1);
  expect((await visitor.postForm(pathname, { 'List-Unsubscribe': 'One-Click' })).status).toBe(200);
  expect(await subscribers.countDocuments({ email: reader })).toBe(0);
});

test('exhibitions that run for months do not push a concert out of the digest', async () => {
  const [organiser, email] = [await site.organiser(), 'listener@example.org'];
  for (let n = 0; n < 15; n++)
    await organiser.createEvent({ title: 'Exhibition', start: '2032-01-01', end: '2032-12-01' });
  await organiser.createEvent({ title: 'Concert', start: '2032-06-08T20:00' });
  setClock('2032-06-04T12:00Z');
  await visitor.post('/api/newsletter', { email });
  await visitor.post(`/api${linkIn((await mailTo(email))[0])}/confirmation`);

  setClock('2032-06-07T07:01Z');
  const titles = (await mailTo(email))[1].text.match(/^(Concert|Exhibition)$/gm);
  expect(titles).toEqual(['Concert', ...Array(14).fill('Exhibition')]);
});
