import { routesUnder, serveApi } from '@/test/support/api';
import { loadPage } from '@/test/support/pages';
import { join, signedIn } from '@/test/support/people';

process.env.TURNOUT_METRICS_TOKEN = process.env.TURNOUT_REVALIDATE_SECRET = 'held by none of them';
const site = serveApi();

const everyone = ['anonymous', 'other', 'door', 'co-organiser', 'owner', 'administrator'];
const accountHolders = everyone.slice(1);
const editors = ['co-organiser', 'owner', 'administrator'];
const organisers = ['co-organiser', 'owner'];
const doorStaff = ['door', 'co-organiser', 'owner'];
const owner = ['owner'];
const administrator = ['administrator'];
/** Routes that a secret opens, and no role does. */
const nobody = [];

const event = '/api/events/[slug]';
const manage = '/dashboard/events/[slug]';

/** Who gets past the guard of each route. A method that is not listed must answer 405. */
const table = {
  '/api/[...unknown]': {
    GET: everyone,
    POST: everyone,
    PUT: everyone,
    PATCH: everyone,
    DELETE: everyone,
  },
  '/api/account': { GET: accountHolders, PATCH: accountHolders, DELETE: accountHolders },
  '/api/account/address': { POST: accountHolders },
  '/api/account/data': { GET: accountHolders },
  '/api/account/notifications': { GET: accountHolders, PATCH: accountHolders },
  '/api/account/password': { POST: accountHolders },
  '/api/account/payments': { GET: accountHolders, PUT: accountHolders },
  '/api/account/tokens': { GET: accountHolders, POST: accountHolders },
  '/api/account/tokens/[id]': { DELETE: accountHolders },
  '/api/accounts': { POST: everyone },
  '/api/admin/accounts/[id]': { PATCH: administrator, DELETE: administrator },
  '/api/admin/demo': { DELETE: administrator },
  '/api/admin/events/[slug]': { PATCH: administrator },
  '/api/admin/invitations': { POST: administrator },
  '/api/admin/mail': { GET: administrator },
  '/api/admin/mail/retry': { POST: administrator },
  '/api/admin/mail/test': { POST: administrator },
  '/api/admin/messages/[id]': { DELETE: administrator },
  '/api/admin/records': { POST: administrator, DELETE: administrator },
  '/api/admin/reviews/[slug]': { POST: administrator },
  '/api/admin/subscribers': { GET: administrator },
  '/api/auth/[...nextauth]': { GET: everyone, POST: everyone },
  '/api/contact': { POST: everyone },
  '/api/covers/[file]': { GET: everyone },
  '/api/events': { GET: everyone, POST: accountHolders },
  [event]: { GET: everyone, PATCH: editors, DELETE: ['owner', 'administrator'] },
  [`${event}/attendees`]: { POST: organisers },
  [`${event}/check-ins`]: { GET: doorStaff, POST: doorStaff },
  [`${event}/check-ins/[id]`]: { PATCH: doorStaff, DELETE: doorStaff },
  [`${event}/comments`]: { GET: everyone, POST: everyone },
  [`${event}/comments/[id]`]: { PATCH: editors, DELETE: editors },
  [`${event}/feedback`]: { GET: organisers },
  [`${event}/invitations`]: { GET: organisers, POST: organisers },
  [`${event}/invitations/[id]`]: { DELETE: organisers },
  [`${event}/invitations/reminders`]: { POST: organisers },
  [`${event}/mail`]: { GET: organisers },
  [`${event}/mail/retry`]: { POST: organisers },
  [`${event}/mail/test`]: { POST: organisers },
  [`${event}/payments`]: { GET: organisers },
  [`${event}/messages`]: { GET: organisers, POST: organisers },
  [`${event}/registrations`]: { GET: organisers, POST: everyone },
  [`${event}/registrations/[id]`]: { PATCH: organisers, DELETE: organisers },
  [`${event}/seats`]: { GET: everyone },
  [`${event}/team`]: { GET: owner, POST: owner },
  [`${event}/team/[id]`]: { DELETE: owner },
  [`${event}/quotes`]: { POST: everyone },
  [`${event}/refunds`]: { POST: organisers },
  [`${event}/holds/release`]: { POST: organisers },
  [`${event}/walk-ins`]: { POST: doorStaff },
  '/api/feeds/atom': { GET: everyone },
  '/api/feeds/calendar': { GET: everyone },
  '/api/feeds/events/[slug]': { GET: everyone },
  '/api/feeds/organisers/[handle]': { GET: everyone },
  '/api/feeds/robots': { GET: everyone },
  '/api/feeds/series/[key]': { GET: everyone },
  '/api/feeds/sitemap': { GET: everyone },
  '/api/feeds/sitemap/[part]': { GET: everyone },
  '/api/feeds/topics/[topic]': { GET: everyone },
  '/api/following/[token]/confirmation': { POST: everyone },
  '/api/following/[token]/unsubscribe': { GET: everyone, POST: everyone },
  '/api/health': { GET: everyone },
  '/api/imports': { POST: accountHolders },
  '/api/imports/[id]': { GET: accountHolders, PATCH: accountHolders, DELETE: accountHolders },
  '/api/imports/[id]/confirm': { POST: accountHolders },
  '/api/imports/[id]/undo': { POST: accountHolders },
  '/api/health/live': { GET: everyone },
  '/api/metrics': { GET: nobody },
  '/api/invitations/[token]': { POST: nobody },
  '/api/newsletter': { POST: everyone },
  '/api/newsletter/[token]/confirmation': { POST: everyone },
  '/api/newsletter/[token]/unsubscribe': { GET: everyone, POST: everyone },
  '/api/openapi.json': { GET: everyone },
  '/api/opt-outs/[token]': { GET: everyone, POST: everyone, DELETE: everyone },
  '/api/organisers/[handle]/followers': { POST: everyone },
  '/api/previews/calendar': { POST: accountHolders },
  '/api/previews/dates': { GET: accountHolders },
  '/api/previews/description': { POST: accountHolders },
  '/api/previews/edit/[slug]': { POST: editors },
  '/api/rendering/draft': { POST: everyone },
  '/api/rendering/events': { GET: everyone },
  '/api/rendering/fault': { POST: everyone },
  '/api/rendering/page': { GET: everyone },
  '/api/rendering/version': { GET: everyone, POST: everyone },
  '/api/resets': { POST: everyone },
  '/api/resets/[token]': { POST: everyone },
  '/api/revalidate': { POST: nobody },
  '/api/site': { GET: everyone, PATCH: administrator },
  '/api/site/files/[file]': { GET: everyone },
  '/api/site/identity': { GET: everyone },
  '/api/site/pages/[name]': { PUT: administrator, DELETE: administrator },
  '/api/site/pictures/[kind]': { PUT: administrator, DELETE: administrator },
  '/api/sources': { GET: accountHolders, POST: accountHolders },
  '/api/sources/[id]': { GET: accountHolders, DELETE: accountHolders },
  '/api/sources/[id]/refresh': { POST: accountHolders },
  '/api/stripe/[owner]': { POST: everyone },
  '/api/tickets': { POST: everyone },
  '/api/rsvp/[token]': { POST: everyone, DELETE: everyone },
  '/api/tickets/[token]/calendar': { GET: everyone },
  '/api/tickets/[token]': { GET: everyone, PATCH: everyone, DELETE: everyone },
  '/api/tickets/[token]/confirmation': { POST: everyone },
  '/api/tickets/[token]/payment': { POST: everyone },
  '/api/tickets/[token]/data': { DELETE: everyone },
  '/api/tickets/[token]/feedback': { POST: everyone },
  '/api/uploads': { POST: accountHolders },
  '/api/uploads/[id]': { GET: everyone },
  '/api/verifications': { POST: accountHolders },
  '/api/verifications/[token]': { POST: nobody },
  '/api/webhooks': { GET: accountHolders, POST: accountHolders },
  '/api/webhooks/[id]': { PATCH: accountHolders, DELETE: accountHolders },
  '/api/webhooks/[id]/deliveries': { GET: accountHolders },
  '/api/webhooks/[id]/deliveries/[delivery]/retry': { POST: accountHolders },
  '/api/webhooks/[id]/test': { POST: accountHolders },

  '/dashboard': { PAGE: accountHolders },
  '/dashboard/account': { PAGE: accountHolders },
  '/dashboard/account/webhooks/[id]': { PAGE: nobody },
  '/dashboard/admin': { PAGE: administrator },
  '/dashboard/admin/accounts': { PAGE: administrator },
  '/dashboard/admin/comments': { PAGE: administrator },
  '/dashboard/admin/events': { PAGE: administrator },
  '/dashboard/admin/mail': { PAGE: administrator },
  '/dashboard/admin/messages': { PAGE: administrator },
  '/dashboard/admin/pages/[name]': { PAGE: administrator },
  '/dashboard/embed': { PAGE: accountHolders },
  '/dashboard/import': { PAGE: accountHolders },
  // Nobody owns a made-up import; importing.test.ts covers a real one.
  '/dashboard/import/[id]': { PAGE: nobody },
  '/dashboard/new': { PAGE: accountHolders },
  [manage]: { PAGE: editors },
  [`${manage}/attendees`]: { PAGE: organisers },
  [`${manage}/attendees/invited`]: { PAGE: organisers },
  [`${manage}/comments`]: { PAGE: editors },
  [`${manage}/dates`]: { PAGE: ['door', ...editors] },
  [`${manage}/door`]: { PAGE: doorStaff },
  [`${manage}/edit`]: { PAGE: editors },
  [`${manage}/mail`]: { PAGE: organisers },
  [`${manage}/payments`]: { PAGE: organisers },
  [`${manage}/preview`]: { PAGE: editors },
  [`${manage}/team`]: { PAGE: owner },
};

/** These delete the caller or the event, so whoever gets through is followed by a new stage. */
const deletesStage = ['/api/account', event];

async function stage() {
  const cast = { anonymous: site.visitor() };
  for (const role of accountHolders)
    cast[role] = await signedIn(site, { administrator: role === 'administrator' });
  const { slug } = await cast.owner.createEvent();
  for (const role of ['door', 'co-organiser']) await join(cast.owner, slug, cast[role], role);
  return { cast, slug };
}

/** Past the guard, a made-up id is a 404 and an empty body a 422. Both count as getting through. */
async function getsThrough(client, method, route, slug) {
  if (method === 'PAGE')
    return 'props' in (await loadPage(client, route, { slug, name: 'imprint' }));
  const path = route.replace('[slug]', slug).replace(/\[.*?\]+/g, 'made-up');
  const { status } = await client.request(method, path, method === 'GET' ? undefined : {});
  expect(status).toBeLessThan(500);
  return status === 405 ? 'no such method' : status !== 401 && status !== 403;
}

test('every API route and every dashboard page is in the table', () => {
  expect(Object.keys(table).sort()).toEqual(
    [...routesUnder('api'), ...routesUnder('dashboard')].sort(),
  );
});

let staged;
beforeAll(async () => (staged = await stage()));

test.each(Object.entries(table))('%s lets through only those it should', async (route, methods) => {
  for (const method of 'PAGE' in methods ? ['PAGE'] : ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']) {
    // A method that exists answers nobody with 405, so one caller shows that it does not.
    const callers = method in methods ? everyone : ['owner'];
    const through = {};
    for (const role of callers) {
      through[role] = await getsThrough(staged.cast[role], method, route, staged.slug);
      if (method === 'DELETE' && through[role] === true && deletesStage.includes(route))
        staged = await stage();
    }
    const expected = callers.map((role) => [
      role,
      methods[method]?.includes(role) ?? 'no such method',
    ]);
    expect({ method, ...through }).toEqual({ method, ...Object.fromEntries(expected) });
  }
});
