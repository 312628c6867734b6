import { reissuedTicketPath } from '@/lib/screens/tickets/ticket-page';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { eventWithTickets, outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const { mailTo } = serveMail();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site, { verified: true })));
const newEvent = (fields?) => eventWithTickets(site, organiser, fields);
const lastMailTo = async ({ email }) => (await mailTo(email)).at(-1);

async function confirm(ticket) {
  const code = linkIn(await lastMailTo(ticket)).split('code=')[1];
  return {
    code,
    ...(await visitor.post(`${ticket.path}/confirmation`, { code })).json.registration,
  };
}

test.each([[false], [true]])(
  'whoever typed the address loses the ticket when its owner confirms (approved first: %s)',
  async (approved) => {
    const { join, api } = await newEvent({ confirmAddress: true });
    const typed = await join();
    if (approved) await typed.manage({ action: 'approve' });
    const known = await typed.read();
    const { token, doorCode } = await confirm(typed);

    const attempts = [
      visitor.get(typed.path),
      typed.change({ name: 'Mine' }),
      typed.cancel(),
      visitor.delete(`${typed.path}/data`),
    ];
    expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    const scan = async (body) => outcomeOf(await organiser.post(`${api}/check-ins`, body));
    for (const body of [
      { code: `turnout:${known.id}` },
      { code: known.token },
      { code: known.id, scanned: true },
    ])
      expect(await scan(body)).toBe('404 ticket_not_found');
    expect(await scan({ code: doorCode, scanned: true })).toBe('201');
    expect((await visitor.get(`/api/tickets/${token}`)).json.registration.status).toBe('confirmed');
  },
);

test('the link in the first mail goes on leading to the ticket, but only with its code', async () => {
  const typed = await (await newEvent({ confirmAddress: true })).join();
  const first = (await typed.read()).token;
  const { token, code, doorCode } = await confirm(typed);
  expect(linkIn(await lastMailTo(typed))).toBe(`/tickets/${token}`);
  expect(
    (await visitor.post(`${typed.path}/confirmation`, { code })).json.registration,
  ).toMatchObject({ token, doorCode });
  expect(await reissuedTicketPath(first, code, 'de')).toBe(`/de/tickets/${token}`);
  expect(await reissuedTicketPath(first, 'a'.repeat(32), 'de')).toBeNull();
  expect((await visitor.post(`${typed.path}/confirmation`, { code: 'a'.repeat(32) })).status).toBe(
    404,
  );
});

test('each calendar entry of one person outranks the last, even across an erasure', async () => {
  const { join, edit } = await newEvent();
  const first = await join();
  const { email } = first;
  await first.cancel();
  const second = await join({ email });
  await second.manage({ action: 'decline' });
  await second.manage({ action: 'approve' });
  await edit({ location: 'Elsewhere' });
  await mailTo();
  await visitor.delete(`${second.path}/data`);
  await join({ email });
  await edit({ status: 'cancelled' });

  const entries = (await mailTo(email)).map(({ attachments }) =>
    attachments.find(({ contentType }) => /calendar|ics/.test(contentType)).content.toString(),
  );
  expect(entries.map((entry) => entry.match(/METHOD:(.)/)[1]).join('')).toBe('RCRCRRRC');
  const sequences = entries.map((entry) => Number(entry.match(/SEQUENCE:(\d+)/)[1]));
  expect(sequences).toEqual([...new Set(sequences)].sort((a, b) => a - b));
});

test('the mail for a seat has the site, the host, a map, the door code and the organiser’s note', async () => {
  const { join, slug } = await newEvent({
    capacity: 1,
    location: 'Town hall',
    confirmationNote: 'Ring **twice** <b>',
    replyTo: 'desk@example.org',
  });
  const [seated, waiting] = [await join(), await join()];
  const mail = await lastMailTo(seated);
  for (const part of [
    'Turnout',
    'Hosted by Test Person',
    'search?query=Town+hall',
    '<strong>twice</strong>',
    'src="',
  ])
    expect(mail.html).toContain(part);
  expect([mail.replyTo.text, mail.html.includes('<b>')]).toEqual(['desk@example.org', false]);
  expect(mail.attachments.map(({ contentType }) => contentType)).toContain('image/png');

  const other = await lastMailTo(waiting);
  expect([other.attachments, other.replyTo.text]).toEqual([[], 'desk@example.org']);
  expect((await visitor.get(seated.path)).text).toContain('twice');
  for (const { text } of [
    other,
    await visitor.get(waiting.path),
    await visitor.get(`/api/events/${slug}`),
  ])
    expect(text).not.toMatch(/twice|desk@/);
});

test('unless the organiser gives an address for replies, ticket mail holds none of theirs', async () => {
  const mail = await lastMailTo(await (await newEvent()).join());
  expect([mail.replyTo, mail.html.includes(organiser.email)]).toEqual([undefined, false]);
});

test('a change of party is told once, and a repeated one not again', async () => {
  const ticket = await (await newEvent({ title: 'Party' })).join();
  await ticket.manage({ guests: 2 });
  await ticket.manage({ guests: 2 });
  const [, mail, ...more] = await mailTo(ticket.email);
  expect([mail.subject, more]).toEqual(['Your registration has changed: Party', []]);
  expect(mail.text).toContain('For 3 people');
});
