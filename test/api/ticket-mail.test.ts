import { outbox } from '@/lib/platform/mail/outbox';
import { registrations } from '@/lib/features/registrations/schema';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { setClock } from '@/test/support/world';
import { signedIn } from '@/test/support/people';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

async function attendee(slug, fields = {}) {
  const email = newAddress();
  const { token } = (await visitor.register(slug, { email, ...fields })).json.registration;
  return { email, token, ticket: `/api/tickets/${token}` };
}

const calendarOf = (mail) => mail.attachments.at(-1)?.content.toString().replace(/\r\n /g, '');
const property = (mail, name) =>
  calendarOf(mail)
    .match(new RegExp(`^${name}:(.*)`, 'm'))[1]
    .trim();

test('a confirmation has text, HTML and a calendar entry, in the recipient’s language', async () => {
  const { slug } = await organiser.createEvent({
    title: 'Tea <b> & cake',
    onlineUrl: 'https://example.org/call',
  });
  const { email, token } = await attendee(slug, {
    locale: 'de',
    name: 'Zoë\r\nBcc: x@example.org',
  });
  const [mail, ...others] = await mailTo(email);

  expect([mail.subject, mail.recipients, others]).toEqual([
    'Du bist dabei: Tea <b> & cake',
    [email],
    [],
  ]);
  expect(linkIn(mail)).toBe(`/de/tickets/${token}`);
  expect(mail.text).toContain('https://example.org/call');
  expect(mail.html).toContain('Tea &#60;b&#62;');
  expect(mail.html).not.toContain('<b>');
  expect(property(mail, 'METHOD')).toBe('REQUEST');
  expect(calendarOf(mail)).not.toContain(organiser.email);
});

test('waiting and promotion are each told, and only a seat comes with the link and a calendar entry', async () => {
  const { slug } = await organiser.createEvent({
    title: 'Small',
    capacity: 1,
    onlineUrl: 'https://example.org/call',
  });
  const [first, second] = [await attendee(slug), await attendee(slug)];
  await visitor.delete(first.ticket);

  expect(await subjectsTo(second.email)).toEqual([
    'You’re on the waitlist: Small',
    'A seat is yours: Small',
  ]);
  const told = (await mailTo(second.email)).map((mail) => [
    Boolean(calendarOf(mail)),
    mail.text.includes('/call'),
  ]);
  expect(told).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(property((await mailTo(first.email))[1], 'METHOD')).toBe('CANCEL');
});

test.each([
  ['approve', 'Approved: Club'],
  ['decline', 'Your registration was declined: Club'],
])('the decision to %s is told', async (action, subject) => {
  const { slug } = await organiser.createEvent({ title: 'Club', needsApproval: true });
  const { email, ticket } = await attendee(slug);
  const { id } = (await visitor.get(ticket)).json.registration;
  await organiser.patch(`/api/events/${slug}/registrations/${id}`, { action });
  expect(await subjectsTo(email)).toEqual(['Request received: Club', subject]);
});

test('a new place and a cancellation replace the calendar entry; a new description sends nothing', async () => {
  const { slug } = await organiser.createEvent({ title: 'Moving' });
  const { email } = await attendee(slug);
  for (const changes of [
    { description: 'More words' },
    { location: 'The park' },
    { status: 'cancelled' },
  ]) {
    await organiser.patch(`/api/events/${slug}`, changes);
    await mailTo();
  }
  const mails = await mailTo(email);
  expect(mails.map(({ subject }) => subject)).toEqual([
    'You’re in: Moving',
    'Updated: Moving',
    'Cancelled: Moving',
  ]);
  expect(new Set(mails.map((mail) => property(mail, 'UID'))).size).toBe(1);
  expect(mails.map((mail) => property(mail, 'SEQUENCE'))).toEqual(['0', '2', '3']);
  expect([property(mails[1], 'LOCATION'), property(mails[2], 'STATUS')]).toEqual([
    'The park',
    'CANCELLED',
  ]);
});

test('a reminder comes once, the day before, and not to someone who registered after it was due', async () => {
  const { slug } = await organiser.createEvent({
    title: 'Soon',
    start: '2031-06-10T18:00',
    timeZone: 'UTC',
  });
  const early = await attendee(slug);
  setClock('2031-06-09T17:59Z');
  expect(await subjectsTo(early.email)).toHaveLength(1);
  setClock('2031-06-09T18:01Z');
  const late = await attendee(slug);
  await mailTo();
  expect(await subjectsTo(early.email)).toEqual(['You’re in: Soon', 'Tomorrow: Soon']);
  expect(await subjectsTo(late.email)).toEqual(['You’re in: Soon']);
});

test('a reminder that is still unsent on the day itself is dropped', async () => {
  const { slug } = await organiser.createEvent({
    title: 'Today',
    start: '2031-07-10T18:00',
    timeZone: 'UTC',
  });
  const { email } = await attendee(slug);
  setClock('2031-07-10T08:00Z');
  expect(await subjectsTo(email)).toEqual(['You’re in: Today']);
});

test('an address is confirmed only by posting the code from the mail', async () => {
  const { slug } = await organiser.createEvent({ confirmAddress: true });
  const { email, ticket } = await attendee(slug);
  const code = linkIn((await mailTo(email))[0]).split('code=')[1];

  expect((await visitor.post(`${ticket}/confirmation`, { code: 'a'.repeat(32) })).status).toBe(403);
  expect((await visitor.get(`${ticket}/confirmation?code=${code}`)).status).toBe(405);
  expect((await visitor.seats(slug)).taken).toBe(0);
  expect((await visitor.post(`${ticket}/confirmation`, { code })).json.registration.status).toBe(
    'confirmed',
  );
});

test('a repeated registration and “find my tickets” mail the link, but cannot flood a mailbox', async () => {
  setClock(Date.now());
  const { slug } = await organiser.createEvent({ title: 'Again' });
  const { email, token } = await attendee(slug);
  for (let n = 0; n < 3; n++) {
    await visitor.register(slug, { email });
    await visitor.post('/api/tickets', { email: email.toUpperCase() });
  }
  const mails = await mailTo(email);
  expect(mails.map(({ subject }) => subject)).toEqual([
    'You’re in: Again',
    'You are already registered: Again',
    'Your tickets',
  ]);
  expect(mails.map(linkIn)).toEqual(Array(3).fill(`/tickets/${token}`));

  const stranger = newAddress();
  expect((await visitor.post('/api/tickets', { email: stranger })).status).toBe(202);
  expect(await mailTo(stranger)).toEqual([]);
});

test('erasing frees the seat and leaves nothing of the person', async () => {
  const { slug } = await organiser.createEvent({ capacity: 1 });
  const [first, second] = [await attendee(slug), await attendee(slug)];
  expect((await visitor.delete(`${first.ticket}/data`)).status).toBe(204);

  expect((await visitor.get(first.ticket)).status).toBe(404);
  expect((await visitor.get(second.ticket)).json.registration.status).toBe('confirmed');
  expect([
    await registrations.countDocuments({ email: first.email }),
    await outbox.countDocuments({ to: first.email }),
  ]).toEqual([0, 0]);
});

test('an organiser’s message reaches the chosen statuses once, and shows what was sent', async () => {
  const { slug } = await organiser.createEvent({ capacity: 1 });
  const [seated, waiting] = [await attendee(slug), await attendee(slug)];
  const path = `/api/events/${slug}/messages`;
  await organiser.post(path, {
    subject: 'Hold on',
    text: 'A bigger room is coming.',
    statuses: ['waitlisted'],
  });

  const mail = (await mailTo(waiting.email)).at(-1);
  expect([mail.subject, mail.replyTo.text]).toEqual(['Hold on', organiser.email]);
  expect(await subjectsTo(seated.email)).not.toContain('Hold on');
  expect((await organiser.get(path)).json.messages[0].counts).toEqual({
    waiting: 0,
    sent: 1,
    saved: 0,
    failed: 0,
  });
});
