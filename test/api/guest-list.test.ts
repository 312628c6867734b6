import { takeAllowance } from '@/lib/features/mail-rules/allowance';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import { eraseDueDetails } from '@/lib/features/attendees/retention';
import { invitees } from '@/lib/features/guest-list/schema';
import { loadRsvpPage } from '@/lib/screens/guest-list/rsvp-page';
import { loadRetryPage } from '@/lib/screens/outcomes/retry-page';
import { jobs } from '@/lib/tools/server/jobs';
import { applyRetention } from '@/lib/workflows/privacy/retention';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { eventWithTickets, outcomeOf } from '@/test/support/tickets';
import { setClock } from '@/test/support/world';

const site = serveApi();
const { server, mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
const DAY = 86_400_000;
let organiser;
beforeAll(async () => (organiser = await signedIn(site, { name: 'Mia' })));

async function party(fields = {}, host = organiser) {
  const event = await eventWithTickets(site, host, { title: 'Party', ...fields });
  const api = `${event.api}/invitations`;
  const send = (body, headers?) => host.post(api, body, headers);

  async function guest(email = newAddress()) {
    await send({ emails: [email] });
    const token = (await mailTo(email)).at(-1).text.match(/\/rsvp\/([\w-]+)/)[1];
    const path = `/api/rsvp/${token}`;
    return {
      email,
      path,
      page: () => loadRsvpPage(token, 'en'),
      yes: (more = {}) => visitor.post(path, { answer: 'yes', ...more }),
      no: () => visitor.post(path, { answer: 'no' }),
    };
  }

  const list = async (query = '') => (await host.get(api + query)).json;
  return {
    ...event,
    send,
    guest,
    list,
    states: async () => (await list()).invitations.map(({ state }) => state),
    remind: () => host.post(`${api}/reminders`),
  };
}

test('a pasted list is invited once each, and what is left out is named', async () => {
  const event = await party();
  const { email: registered } = await event.join();
  await event.send({ emails: ['early@example.org'] });
  const emails = [`Ada <ada@example.org>, ADA@example.org, oops\nearly@example.org`, registered];
  const reply = await event.send({ emails, note: 'Bring <b>cake</b>' });

  expect([reply.status, reply.json]).toEqual([
    201,
    {
      invited: 1,
      duplicates: ['ADA@example.org', 'early@example.org'],
      registered: [registered],
      invalid: ['oops'],
    },
  ]);
  const [mail, ...more] = await mailTo('ada@example.org');
  expect([mail.subject, more]).toEqual(['You’re invited: Party', []]);
  expect(mail.text).toMatch(/from Mia[^]*Bring <b>cake<\/b>/);
  expect(mail.html).not.toContain('<b>cake');
  expect((await event.list('?q=ADA')).invitations).toMatchObject([{ name: 'Ada', url: null }]);
  expect((await event.seats()).taken).toBe(1);
});

test('2,000 can be invited at once, and one more is refused whole', async () => {
  const event = await party();
  const emails = Array.from({ length: 2001 }, (_, n) => `Guest Name <guest${n}@example.org>`);
  expect((await event.send({ emails })).json.error.fields.emails).toContain('2,000');
  expect((await event.send({ emails: [emails.slice(1).join('\n')] })).json.invited).toBe(2000);
  const { counts, nextCursor } = await event.list();
  expect(counts).toMatchObject({ invited: 2000, unanswered: 2000 });
  expect((await event.list(`?cursor=${nextCursor}`)).invitations[0].email).toMatch(/^guest21@/);
  await organiser.delete(event.api);
  expect(await invitees.countDocuments({ emailKey: 'guest1@example.org' })).toBe(0);
});

test('a yes skips approval and proof of address, but not capacity or the queue', async () => {
  const event = await party({ capacity: 2, needsApproval: true, confirmAddress: true });
  const [first, second, third] = [await event.guest(), await event.guest(), await event.guest()];
  const replies = [await first.yes(), await second.yes({ guests: 1 }), await third.yes()];

  expect(replies.map(({ status, json }) => `${status} ${json.registration.status}`)).toEqual([
    '201 confirmed',
    '201 waitlisted',
    '201 waitlisted',
  ]);
  expect(outcomeOf(await first.no())).toBe('200');
  expect(await event.states()).toEqual(['declined', 'going', 'waiting']);
});

test('without a waitlist a full event refuses a yes, which can be given later', async () => {
  const event = await party({ capacity: 1, waitlist: false });
  const [guest, other] = [await event.guest(), await event.join()];
  expect(outcomeOf(await guest.yes())).toBe('409 event_full');
  expect(await event.states()).toEqual(['unanswered']);
  await other.cancel();
  expect(outcomeOf(await guest.yes())).toBe('201');
});

test('a guest can say yes twice, change their mind, and cancel on their ticket', async () => {
  const event = await party({ admission: 'invited' });
  const guest = await event.guest();
  await guest.no();
  const [one, two] = await Promise.all([guest.yes({ name: 'Ada' }), guest.yes({ name: 'Ada' })]);
  const ticket = `/api/tickets/${one.json.registration.token}`;

  expect(two.json).toEqual(one.json);
  expect((await guest.page()).ticket.token).toBe(one.json.registration.token);
  expect(outcomeOf(await visitor.patch(ticket, { guests: 2 }))).toBe('200');
  expect((await event.seats()).taken).toBe(3);
  await visitor.delete(ticket);
  expect(await event.list()).toMatchObject({ invitations: [{ name: 'Ada', state: 'declined' }] });
  expect((await guest.yes()).json.registration.status).toBe('confirmed');
});

test('someone who registers by themselves counts as going, and a yes settles their request', async () => {
  const open = await party();
  await open.join({ email: (await open.guest()).email });
  expect(await open.states()).toEqual(['going']);

  for (const confirmAddress of [true, false]) {
    const guarded = await party({ needsApproval: true, confirmAddress });
    const request = await guarded.join();
    const { json } = await (await guarded.guest(request.email)).yes();
    expect(json.registration.status).toBe('confirmed');
    // Anyone could have typed that address, so the first link must not lead to the seat.
    expect((await visitor.get(request.path)).status).toBe(404);
  }
});

test('a guest pays like anyone else, and learns the address only then', async () => {
  const host = await signedIn(site, { verified: true });
  await host.request('PUT', '/api/account/payments', {
    iban: 'DE89370400440532013000',
    holder: 'Mia',
  });
  const event = await party(
    {
      admission: 'invited',
      privateLocation: 'Hiddenlane 5',
      currency: 'EUR',
      paymentMethods: ['transfer'],
      ticketTypes: [{ name: 'Dinner', price: 2500 }],
    },
    host,
  );
  const [paying, late] = [await event.guest(), await event.guest()];
  const { registration } = (await paying.yes({ paymentMethod: 'transfer' })).json;
  await late.yes({ paymentMethod: 'transfer' });
  const seen = async () =>
    JSON.stringify([await paying.page(), (await mailTo(paying.email)).map(({ text }) => text)]);
  expect(registration).toMatchObject({ status: 'awaiting_payment', payment: { amount: 2500 } });
  expect(await seen()).not.toContain('Hiddenlane');

  const [{ id }] = (await host.get(`${event.api}/registrations`)).json.registrations;
  await host.patch(`${event.api}/registrations/${id}`, { action: 'paid' });
  expect((await mailTo(paying.email)).at(-1).text).toContain('Hiddenlane');
  expect(await event.states()).toEqual(['going', 'waiting']);

  setClock(Date.parse(registration.payment.dueAt) + DAY);
  for (const job of jobs.filter(({ name }) => /^(seats|payments)$/.test(name))) await job.run();
  expect(await event.states()).toEqual(['going', 'unanswered']);
});

test('an invited-only event is in no list, and lets in nobody who is not on its list', async () => {
  const event = await party({ title: 'Hushed', admission: 'invited', unlisted: false });
  expect(event.slug).toMatch(/^hushed-[0-9a-f]{6}$/);
  await event.edit({ unlisted: false });
  expect((await visitor.get('/api/events?q=hushed')).json.events).toEqual([]);

  const [guest, removed] = [await event.guest(), await event.guest()];
  for (const fields of [{}, { email: guest.email, invited: true }])
    expect(outcomeOf(await visitor.register(event.slug, fields))).toBe('403 invitation_required');
  await guest.yes({ email: 'other@example.org' });
  await removed.yes();
  const [own, last] = (await organiser.get(`${event.api}/registrations`)).json.registrations;
  expect(own.email).toBe(guest.email);

  await organiser.patch(`${event.api}/registrations/${last.id}`, { action: 'cancel' });
  expect(outcomeOf(await removed.yes())).toBe('404 invitee_not_found');
});

test('an invitation is withdrawn only through its own event', async () => {
  const [event, other] = [await party(), await party()];
  const guest = await event.guest();
  const [{ id }] = (await event.list()).invitations;
  await organiser.delete(`${other.api}/invitations/${id}`);
  expect(await event.states()).toEqual(['unanswered']);
  await organiser.delete(`${event.api}/invitations/${id}`);
  expect((await guest.yes()).status).toBe(404);
});

test('a refused answer without JavaScript comes back as it was typed', async () => {
  const event = await party({ questions: [{ label: 'Diet', required: true }] });
  const guest = await event.guest();
  const post = async (fields) =>
    (await visitor.postForm(guest.path, fields)).headers.get('location');
  const retry = await post({ answer: 'yes', name: 'Ada', 'answers.diet': '' });
  expect(await loadRetryPage(retry.split('/').at(-1), 'en')).toMatchObject({
    refused: { values: { name: 'Ada' } },
    invitation: { email: guest.email },
  });
  expect(await post({ answer: 'no', name: '' })).toMatch(/^\/rsvp\//);
  expect(await post({ answer: 'yes', name: 'Ada', 'answers.diet': 'Vegan' })).toMatch(
    /^\/tickets\//,
  );
});

test('only the unanswered are reminded, and only once', async () => {
  const event = await party();
  const [going, declined, silent] = [await event.guest(), await event.guest(), await event.guest()];
  await going.yes();
  await declined.no();
  const twice = await Promise.all([event.remind(), event.remind()]);

  expect(twice.map(({ json }) => json.reminded).sort()).toEqual([0, 1]);
  expect(await subjectsTo(silent.email)).toEqual(['You’re invited: Party', 'Can you come? Party']);
  expect(await subjectsTo(declined.email)).toHaveLength(1);
  expect((await event.list()).counts).toEqual({
    invited: 3,
    going: 1,
    waiting: 0,
    declined: 1,
    unanswered: 1,
    remindable: 0,
  });
});

test('people of another event are invited in their own language, if it is one’s own', async () => {
  const [earlier, event] = [await party({ capacity: 2 }), await party()];
  const [german, left, gone, waiting] = [
    await earlier.join({ locale: 'de' }),
    await earlier.join(),
    await earlier.join(),
    await earlier.join(),
  ];
  await gone.cancel();
  const chosen = { fromEvent: earlier.slug, registrations: [german.id, gone.id, waiting.id] };
  expect((await event.send(chosen)).json.invited).toBe(2);
  expect((await subjectsTo(german.email)).at(-1)).toBe('Du bist eingeladen: Party');
  await event.send({ fromEvent: earlier.slug });
  expect((await event.list()).invitations).toMatchObject([{}, {}, { email: left.email }]);

  const doorStaff = await signedIn(site);
  await join(organiser, earlier.slug, doorStaff, 'door');
  const refused = await (await party({}, doorStaff)).send({ fromEvent: earlier.slug });
  expect(Object.keys(refused.json.error.fields)).toEqual(['fromEvent']);
});

test.each([
  [{ status: 'draft' }, 'publish_before_inviting', 'event_unpublished'],
  [{ status: 'cancelled' }, 'event_cancelled', 'event_cancelled'],
  [{ admission: 'none' }, 'drop_in_invites_nobody', 'registration_not_taken'],
  [{ registrationCloses: `${inDays(-2)}T12:00` }, 'closed_to_invitations', 'registration_closed'],
  [{ start: `${inDays(-2)}T12:00` }, 'event_past', 'event_past'],
])('after the edit %j nobody is invited or accepted', async (changes, inviting, accepting) => {
  const event = await party();
  const guest = await event.guest();
  await event.edit(changes);
  const replies = [
    await event.send({ emails: newAddress() }),
    await event.remind(),
    await guest.yes(),
  ];
  expect(replies.map(({ json }) => json.error.code)).toEqual([inviting, inviting, accepting]);
  expect((await guest.page()) === null).toBe(changes.status === 'draft');
});

test('an opt-out stops invitations to all of the organiser’s events', async () => {
  const { email } = await (await party()).guest();
  await visitor.post(linkIn((await mailTo(email))[0]).replace('opt-out', 'api/opt-outs'), {});
  await (await party()).send({ emails: [email] });
  await visitor.post('/api/tickets', { email });
  expect(await mailTo(email)).toHaveLength(1);
});

test('an unverified account’s invitations wait', async () => {
  const host = await signedIn(site, { trusted: false });
  const email = newAddress();
  const event = await party({}, host);
  await event.send({ emails: [email] });
  await mailTo();
  await visitor.post('/api/tickets', { email });

  expect(await mailTo(email)).toEqual([]);
  expect((await event.list()).invitations).toMatchObject([{ undelivered: 'waiting' }]);
  expect((await event.remind()).json.reminded).toBe(0);
});

test('the list shows whose invitation has bounced', async () => {
  const [event, email] = [await party(), newAddress()];
  server.refusing.set(email, 550);
  await event.send({ emails: [email] });
  await mailTo();
  expect((await event.list()).invitations).toMatchObject([{ undelivered: 'failed' }]);
});

test('asking for one’s tickets also brings a lost invitation', async () => {
  const { email, path } = await (await party({ admission: 'invited' })).guest();
  await visitor.post('/api/tickets', { email });
  const [, again] = await mailTo(email);
  expect([again.subject, `/api${linkIn(again)}`]).toEqual(['Your invitations', path]);
});

test('invitations that wait for the budget go as the event is by then, or not at all', async () => {
  const host = await signedIn(site, { trusted: false, verified: true });
  await takeAllowance('account', host.id, DAILY_BUDGET);
  const [events, emails] = [[], []];
  for (const changes of [{ location: 'Roof' }, { status: 'cancelled' }, { status: 'draft' }]) {
    const [event, email] = [await party({ location: 'Cellar' }, host), newAddress()];
    await event.send({ emails: [email] });
    expect(await mailTo(email)).toEqual([]);
    await event.edit(changes);
    events.push(event);
    emails.push(email);
  }

  setClock(Date.now() + DAY + 60_000);
  expect((await mailTo(emails[0])).map(({ text }) => text.match(/Roof|Cellar/)[0])).toEqual([
    'Roof',
  ]);
  expect([await mailTo(emails[1]), await mailTo(emails[2])]).toEqual([[], []]);
  await events[2].edit({ status: 'published' });
  setClock(Date.now() + DAY);
  expect(await mailTo(emails[2])).toHaveLength(1);
});

test('an address leaves the list when its owner, or an administrator, erases it', async () => {
  const [event, administrator] = [await party(), await signedIn(site, { administrator: true })];
  const [silent, going, asking] = [await event.guest(), await event.guest(), await event.guest()];
  await visitor.delete(silent.path);
  await visitor.delete(`/api/tickets/${(await going.yes()).json.registration.token}/data`);
  const found = await administrator.post('/api/admin/records', { email: asking.email });
  expect(found.json.records.guestLists).toMatchObject([{ event: 'Party' }]);
  await administrator.delete('/api/admin/records', { email: asking.email });

  expect(await event.states()).toEqual([]);
  expect((await organiser.get(`${event.api}/mail`)).json.mail).toEqual([]);
});

test('a stranger who registers a guest’s address can neither decline nor erase their invitation', async () => {
  const event = await party({ confirmAddress: true });
  const guest = await event.guest();
  const { token } = (await visitor.register(event.slug, { email: guest.email })).json.registration;
  expect((await visitor.delete(`/api/tickets/${token}`)).status).toBeLessThan(300);
  expect(await event.states()).toEqual(['unanswered']);
  expect((await visitor.delete(`/api/tickets/${token}/data`)).status).toBeLessThan(300);
  expect((await guest.yes()).json.registration.status).toBe('confirmed');
});

test('the event’s and the site’s retention erase a list on which nobody has answered', async () => {
  const events = [await party({ eraseAfterDays: 1 }), await party()];
  const emails = [(await events[0].guest()).email, (await events[1].guest()).email];
  const kept = () => invitees.countDocuments({ emailKey: { $in: emails } });
  const administrator = await signedIn(site, { administrator: true });
  await administrator.patch('/api/site', { retention: { attendees: 5 } });

  setClock(Date.now() + 40 * DAY);
  await eraseDueDetails();
  expect(await kept()).toBe(1);
  await applyRetention().then(eraseDueDetails);
  expect(await kept()).toBe(0);
});
