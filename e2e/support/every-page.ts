import { inDays, newAddress } from '@/test/support/client';
import { upload } from '@/test/support/importing';
import { linkIn, type MailServer } from '@/test/support/smtp';
import { expect } from './fixtures';
import type { Site } from './site';

const LONG_WORD = 'Donaudampfschifffahrtselektrizitätenhauptbetriebswerk';

/** An address for each file under pages/. `fillSite` gives the values for the `{names}`. */
export const addresses = {
  '404': '/events/nothing',
  '500': '/500',
  'browse/[list]': '/browse/in-person',
  'calendar/[[...date]]': '/calendar/{month}',
  contact: '/contact',
  'dashboard/account': '/dashboard/account',
  'dashboard/account/webhooks/[id]': '/dashboard/account/webhooks/{webhookId}',
  'dashboard/admin/accounts': '/dashboard/admin/accounts',
  'dashboard/admin/comments': '/dashboard/admin/comments',
  'dashboard/admin/events': '/dashboard/admin/events',
  'dashboard/admin/index': '/dashboard/admin',
  'dashboard/admin/mail': '/dashboard/admin/mail',
  'dashboard/admin/messages': '/dashboard/admin/messages',
  'dashboard/admin/pages/[name]': '/dashboard/admin/pages/privacy',
  'dashboard/embed': '/dashboard/embed',
  'dashboard/events/[slug]/attendees': '/dashboard/events/{slug}/attendees',
  'dashboard/events/[slug]/attendees/invited': '/dashboard/events/{slug}/attendees/invited',
  'dashboard/events/[slug]/comments': '/dashboard/events/{slug}/comments',
  'dashboard/events/[slug]/dates': '/dashboard/events/{seriesDate}/dates',
  'dashboard/events/[slug]/door': '/dashboard/events/{slug}/door',
  'dashboard/events/[slug]/edit': '/dashboard/events/{slug}/edit',
  'dashboard/events/[slug]/index': '/dashboard/events/{slug}',
  'dashboard/events/[slug]/mail': '/dashboard/events/{slug}/mail',
  'dashboard/events/[slug]/payments': '/dashboard/events/{priced}/payments',
  'dashboard/events/[slug]/preview': '/dashboard/events/{draft}/preview',
  'dashboard/events/[slug]/team': '/dashboard/events/{slug}/team',
  'dashboard/import/[id]': '/dashboard/import/{importId}',
  'dashboard/import/index': '/dashboard/import',
  'dashboard/index': '/dashboard',
  'dashboard/new': '/dashboard/new',
  embed: '/embed',
  'events/[slug]/comments': '/events/{slug}/comments',
  'events/[slug]/index': '/events/{slug}',
  'events/index': '/events',
  'events/[slug]/report': '/events/{slug}/report',
  'feedback/[token]': '/feedback/{ticket}',
  'following/[token]': '{following}',
  'guides/[slug]': '/guides/rendering',
  'guides/index': '/guides',
  home: '/home',
  'pages/[name]': '/pages/privacy',
  index: '',
  'invitations/[token]': '{invitation}',
  'newsletter/[token]': '{subscription}',
  'notices/[kind]': '/notices/subscribed',
  'opt-out/[token]': '{optOut}',
  'organisers/[handle]/index': '/organisers/{handle}',
  'organisers/[handle]/noscript': '/organisers/{handle}/noscript',
  'rendering/build': '/rendering/build',
  'rendering/csr': '/rendering/csr',
  'rendering/draft': '/rendering/draft',
  'rendering/fallback-blocking/[id]': '/rendering/fallback-blocking/1',
  'rendering/fallback-false/[id]': '/rendering/fallback-false/1',
  'rendering/fallback-true/[id]': '/rendering/fallback-true/1',
  'rendering/hybrid': '/rendering/hybrid',
  'rendering/index': '/rendering',
  'rendering/isr': '/rendering/isr',
  'rendering/on-demand': '/rendering/on-demand',
  'rendering/ssg': '/rendering/ssg',
  'rendering/ssr': '/rendering/ssr',
  'rendering/static': '/rendering/static',
  'reset/[token]': '{reset}',
  'reset/index': '/reset',
  'retry/[id]': '{retry}',
  search: '/search?q=meeting',
  'series/[key]': '/series/{seriesId}',
  signin: '/signin',
  signup: '/signup',
  'rsvp/[token]': '{rsvp}',
  'tickets/[token]': '/tickets/{ticket}',
  'tickets/[token]/pay': '/tickets/{ticket}/pay',
  'tickets/[token]/receipt': '/tickets/{paidTicket}/receipt',
  'tickets/index': '/tickets',
  'topics/[topic]': '/topics/design',
  'verify/[token]': '{verification}',
};

/** Gives every page something to show, with a word too long for a phone wherever text is free. */
export async function fillSite(site: Site, smtp: MailServer) {
  const visitor = site.visitor();
  const administrator = await site.administrator(LONG_WORD);

  const day = inDays(2);
  const { slug } = await administrator.createEvent({
    title: `The annual meeting and winter celebration of the ${LONG_WORD}`,
    start: `${day}T18:30`,
    timeZone: 'America/New_York',
    summary: LONG_WORD,
    description: `## ${LONG_WORD}\n\n    ${LONG_WORD}\n\n| a | b |\n|-|-|\n| ${LONG_WORD} | c |`,
    location: LONG_WORD,
    onlineUrl: `https://example.org/${'x'.repeat(80)}`,
    topics: ['Design', 'W'.repeat(30)],
    capacity: 1,
    ticketTypes: [{ name: LONG_WORD }, { name: 'Online' }],
    questions: [{ label: LONG_WORD }, { label: LONG_WORD, kind: 'checkbox' }],
  });
  const api = `/api/events/${slug}`;
  const person = () => ({ name: LONG_WORD, email: newAddress() });
  const register = () => visitor.register(slug, { ...person(), ticketType: 'online' });
  const { registration } = (await register()).json;
  await register();
  await visitor.post(`${api}/comments`, { ...person(), text: LONG_WORD });
  await visitor.post('/api/contact', { ...person(), message: LONG_WORD });

  const priced = await administrator.createEvent({
    currency: 'CHF',
    paymentMethods: ['door'],
    ticketTypes: [{ name: LONG_WORD, price: 123_450 }],
  });
  const paidTicket = (await visitor.register(priced.slug, person())).json.registration.token;
  const { id } = (await visitor.get(`/api/tickets/${paidTicket}`)).json.registration;
  await administrator.patch(`/api/events/${priced.slug}/registrations/${id}`, { action: 'paid' });

  const draft = await administrator.createEvent({ status: 'draft' });
  const series = await administrator.createEvent({
    title: LONG_WORD,
    location: LONG_WORD,
    repeat: 'FREQ=WEEKLY;COUNT=2',
  });
  const invited = await administrator.post(`${api}/team`, { email: newAddress(), role: 'door' });
  const list = await upload(administrator, `Title,Date\n${LONG_WORD},${day}\nUndated,soon`);
  const refused = await visitor.postForm(`${api}/registrations`, { name: LONG_WORD, email: 'no' });

  const guest = newAddress();
  await administrator.post(`${api}/invitations`, {
    emails: [`${LONG_WORD} <${guest}>`],
    note: LONG_WORD,
  });
  await expect.poll(() => smtp.to(guest).length).toBe(1);

  const { email } = administrator;
  await visitor.post('/api/resets', { email });
  await visitor.post('/api/newsletter', { email });
  const { handle } = (await administrator.get('/api/account')).json.account;
  await visitor.post(`/api/organisers/${handle}/followers`, { email });
  await administrator.post(`${api}/attendees`, { name: LONG_WORD, email, ticketType: 'online' });
  await administrator.post(`${api}/messages`, {
    subject: LONG_WORD,
    text: LONG_WORD,
    statuses: ['waitlisted'],
  });
  const mailed = async (folder) => {
    const find = () =>
      smtp
        .to(email)
        .map(linkIn)
        .find((link) => link.startsWith(folder));
    await expect.poll(find).toBeDefined();
    return find();
  };

  // Switched off before anything happens, so it is never called.
  const url = `https://receiver.invalid/${LONG_WORD}`;
  const { webhook } = (await administrator.post('/api/webhooks', { url })).json;
  await administrator.patch(`/api/webhooks/${webhook.id}`, { enabled: false });

  const values = {
    slug,
    priced: priced.slug,
    paidTicket,
    draft: draft.slug,
    seriesDate: series.slug,
    seriesId: series.seriesId,
    month: `${day.slice(0, 4)}/${Number(day.slice(5, 7))}`,
    handle,
    rsvp: smtp.to(guest)[0].text.match(/\/rsvp\/[\w-]+/)[0],
    ticket: registration.token,
    webhookId: webhook.id,
    importId: list.json.import.id,
    invitation: new URL(invited.json.invitation.url).pathname,
    retry: refused.headers.get('location'),
    verification: await mailed('/verify/'),
    reset: await mailed('/reset/'),
    optOut: await mailed('/opt-out/'),
    following: await mailed('/following/'),
    subscription: await mailed('/newsletter/'),
  };
  const privacy = { locale: 'de', title: 'Datenschutzerklärung', text: LONG_WORD };
  await administrator.request('PUT', '/api/site/pages/privacy', privacy);
  return { administrator, values };
}
