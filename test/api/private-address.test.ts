import { findEvent } from '@/lib/features/events/queries';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { loadRsvpPage } from '@/lib/screens/guest-list/rsvp-page';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { eventWithTickets } from '@/test/support/tickets';

const site = serveApi();
const { mailTo } = serveMail();
const visitor = site.visitor();
const place = { location: 'Kreuzberg', privateLocation: 'Hiddenlane 5' };
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));

const partsOf = ({ text, html, attachments }) => [
  text,
  html,
  ...attachments.map(({ content }) => `${content}`),
];

/** Everything that a ticket's holder can read. */
async function seenBy({ path, email }) {
  return JSON.stringify([
    (await visitor.get(path)).text,
    (await visitor.get(`${path}/calendar`)).text,
    await loadTicketPage(path.split('/').at(-1), 'en'),
    (await mailTo(email)).map(partsOf),
  ]);
}

test('nothing public holds the address, or is found by it', async () => {
  const fields = { ...place, topics: ['Jazz'], repeat: 'FREQ=WEEKLY;COUNT=2' };
  const { slug, seriesId, privateLocation } = await organiser.createEvent(fields);
  const paths = `events events?view=cards events/${slug} feeds/events/${slug} feeds/series/${seriesId} feeds/topics/jazz feeds/calendar feeds/atom`;
  const shown = [JSON.stringify(await loadEventPage(await findEvent(slug), 'en'))];
  for (const path of paths.split(' ')) shown.push((await visitor.get(`/api/${path}`)).text);

  expect(privateLocation).toBe('Hiddenlane 5');
  for (const text of shown) expect(text.match(/Kreuzberg|Hiddenlane/g)).toContain('Kreuzberg');
  expect(shown.join()).not.toMatch(/hiddenlane/i);
  expect((await visitor.get('/api/events?q=hiddenlane')).json.events).toEqual([]);
});

test('only a confirmed guest gets the address, and each change of it', async () => {
  const event = await eventWithTickets(site, organiser, { ...place, capacity: 1 });
  const [confirmed, waiting] = [await event.join(), await event.join()];
  await event.edit({ needsApproval: true });
  const [pending, invited] = [await event.join(), newAddress()];
  await organiser.post(`${event.api}/invitations`, { emails: [invited] });

  const [ticketMail] = await mailTo(confirmed.email);
  for (const part of [ticketMail.text, ticketMail.html]) expect(part).toContain('Hiddenlane 5');
  expect(partsOf(ticketMail).join()).toContain('LOCATION:Hiddenlane 5');

  await event.edit({ privateLocation: 'Secretyard 9' });
  const statuses = ['waitlisted', 'pending'];
  await organiser.post(`${event.api}/messages`, { subject: 'Hi', text: 'Soon', statuses });
  expect((await mailTo(confirmed.email)).at(-1).text).toContain('New address: Secretyard 9');
  expect((await visitor.get(confirmed.path)).json.event.privateLocation).toBe('Secretyard 9');
  expect((await visitor.get(`${confirmed.path}/calendar`)).text).toContain('Secretyard 9');
  for (const other of [waiting, pending])
    expect(await seenBy(other)).not.toMatch(/Hiddenlane|Secretyard/);
  const [invitation] = await mailTo(invited);
  const page = await loadRsvpPage(invitation.text.match(/\/rsvp\/([\w-]+)/)[1], 'en');
  expect(JSON.stringify([partsOf(invitation), page])).not.toMatch(/Hiddenlane|Secretyard/);

  await confirmed.cancel();
  await event.edit({ privateLocation: 'Lastcourt 1' });
  expect(await seenBy(confirmed)).not.toContain('Lastcourt');
  expect(await seenBy(waiting)).toContain('Lastcourt');
});

test('an address that is made private later is not quoted as the former place', async () => {
  const event = await eventWithTickets(site, organiser, { location: 'Hiddenlane 5', capacity: 0 });
  const { email } = await event.join();
  await event.edit({ ...place, privateLocation: 'Hiddenlane 5, back yard' });
  const { subject, text } = (await mailTo(email)).at(-1);
  expect([subject, text.match(/Kreuzberg|Hiddenlane/g)]).toEqual([
    'Updated: Test event',
    ['Kreuzberg'],
  ]);
});

test('guests hear only of a move, not of an address that is hidden or a zone that is renamed', async () => {
  const open = { location: 'Hiddenlane 5', privateLocation: null };
  const event = await eventWithTickets(site, organiser, { ...open, timeZone: 'Europe/Berlin' });
  const { email } = await event.join();
  const hidden = { ...place, location: null };
  for (const changes of [place, open, { timeZone: 'Europe/Paris' }, hidden, place]) {
    await event.edit(changes);
    expect(await mailTo(email)).toHaveLength(1);
  }
  await event.edit({ location: 'Hamburg' });
  expect((await mailTo(email)).at(-1).text).toContain('Hamburg');
});
