import Ajv from 'ajv/dist/2020';
import { Webhook } from 'standardwebhooks';
import { revokeAccess } from '@/lib/features/accounts/change-password';
import { eraseDueDetails } from '@/lib/features/attendees/retention';
import { events } from '@/lib/features/events/schema';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import { deliveriesEnded, startDeliveries } from '@/lib/platform/webhooks/deliver';
import { deliveries, webhooks } from '@/lib/platform/webhooks/schema';
import { jobs } from '@/lib/tools/server/jobs';
import { suspendAccount } from '@/lib/workflows/admin/suspension';
import { finishDeletions } from '@/lib/workflows/publishing/delete-event';
import { serveApi } from '@/test/support/api';
import { startOutsideServer } from '@/test/support/outside-server';
import { join, signedIn } from '@/test/support/people';
import { setClock, withSettings } from '@/test/support/world';

process.env.TURNOUT_ALLOWED_HOSTS = '127.0.0.1';
const site = serveApi();
let outside, organiser;
beforeAll(async () => (outside = await startOutsideServer()));
afterAll(() => outside.stop());
beforeEach(async () => {
  await deliveries.deleteMany({});
  organiser = await signedIn(site);
});
afterEach(() => jest.restoreAllMocks());

const deliver = () => startDeliveries().then(deliveriesEnded);
const answering = (status, headers?) => (response) => response.writeHead(status, headers).end();

async function addWebhook(answer = answering(204), owner = organiser) {
  const url = outside.serve(answer);
  const { id, secret } = (await owner.post('/api/webhooks', { url })).json.webhook;
  const api = `/api/webhooks/${id}`;
  const requests = () => outside.requestsTo(url);
  const messages = () =>
    requests().map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  const log = () => owner.all(`${api}/deliveries`, 'deliveries');
  return {
    url,
    secret,
    api,
    requests,
    messages,
    log,
    types: () => messages().map(({ type }) => type),
  };
}

const register = async (slug, fields?) =>
  (await site.visitor().register(slug, fields)).json.registration;

test('an event’s whole life arrives signed, in order, and as OpenAPI describes it', async () => {
  const hook = await addWebhook();
  const { slug } = await organiser.createEvent({ capacity: 1 });
  const api = `/api/events/${slug}`;
  await organiser.patch(api, { title: 'Renamed' });
  const [first, second] = [await register(slug, { name: 'First' }), await register(slug)];
  await site.visitor().delete(`/api/tickets/${first.token}`);
  await site.visitor().patch(`/api/tickets/${second.token}`, { name: 'Second' });
  await deliver();
  const { id } = hook.messages().at(-1).data.registration;
  await organiser.post(`${api}/check-ins`, { code: id });
  await organiser.delete(`${api}/check-ins/${id}`);
  await organiser.delete(`${api}/check-ins/${id}`);
  await site.visitor().delete(`/api/tickets/${first.token}/data`);
  await organiser.patch(api, { status: 'cancelled' });
  await deliver();
  await organiser.delete(api);
  await organiser.post(`${hook.api}/test`);
  await deliver();

  expect(hook.types().join(' ').replaceAll('registration.', '')).toBe(
    'event.created event.updated confirmed waitlisted cancelled confirmed updated ' +
      'checked_in check_in_undone erased event.cancelled event.deleted webhook.test',
  );
  const messages = hook.messages();
  expect(messages[1].data.event.title).toBe('Renamed');
  expect(messages[2].data).toMatchObject({ event: { slug }, registration: { name: 'First' } });
  expect(JSON.stringify(messages)).not.toContain(first.token);

  const { webhooks: described, components } = (await organiser.get('/api/openapi.json')).json;
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const message of messages) {
    const { schema } = described[message.type].post.requestBody.content['application/json'];
    ajv.validate({ ...schema, components }, message);
    expect([message.type, ajv.errors]).toEqual([message.type, null]);
  }
});

test('only the owner’s webhooks hear of an event, and an owner without any has nothing noted', async () => {
  const [door, stranger] = [await signedIn(site), await signedIn(site)];
  const hooks = [await addWebhook(undefined, door), await addWebhook(undefined, stranger)];
  const { slug } = await organiser.createEvent();
  await join(organiser, slug, door, 'door');
  await register(slug);
  await organiser.patch(`/api/events/${slug}`, { title: 'Renamed' });

  expect(await deliveries.countDocuments({})).toBe(0);
  expect((await events.findOne({ slug })).webhookNotes ?? []).toEqual([]);
  expect((await organiser.get(`${hooks[0].api}/deliveries`)).status).toBe(404);
  expect((await organiser.delete(hooks[1].api)).status).toBe(404);
});

test('a failed delivery is tried for three days under one id, and can then be sent again', async () => {
  const hook = await addWebhook(answering(500));
  await organiser.post(`${hook.api}/test`);
  const start = Date.now();
  let delivery;
  do {
    await deliver();
    await deliver();
    [delivery] = await hook.log();
    expect(hook.requests()).toHaveLength(delivery.attempts);
    if (delivery.nextAttemptAt) setClock(Date.parse(delivery.nextAttemptAt) + 1000);
  } while (delivery.status === 'waiting');
  expect(Date.now() - start).toBeGreaterThan(3 * DAY);
  expect(delivery).toMatchObject({ status: 'failed', problem: expect.stringContaining('500') });

  outside.serve(answering(200), hook.url);
  await organiser.post(`${hook.api}/deliveries/${delivery.id}/retry`);
  await deliver();
  expect(await hook.log()).toMatchObject([{ status: 'delivered', problem: null }]);
  const sent = hook.requests().map(({ headers, body }) => headers['webhook-id'] + body);
  expect(new Set(sent).size).toBe(1);
  const { body, headers } = hook.requests().at(-1);
  expect(new Webhook(hook.secret).verify(body, headers).type).toBe('webhook.test');
});

test('410 switches a webhook off until its owner switches it on', async () => {
  const hook = await addWebhook(answering(410));
  await organiser.createEvent();
  await organiser.createEvent();
  await deliver();
  await organiser.createEvent();
  await deliver();
  expect(hook.requests()).toHaveLength(1);
  expect((await organiser.get('/api/webhooks')).json.webhooks).toMatchObject([{ off: 'gone' }]);
  expect((await organiser.post(`${hook.api}/test`)).status).toBe(409);

  await organiser.patch(hook.api, { enabled: true });
  await organiser.createEvent();
  await deliver();
  expect(hook.requests()).toHaveLength(2);
});

test('a receiver that hangs holds up neither a registration nor another receiver', async () => {
  const { slug } = await organiser.createEvent();
  let arrived;
  const hanging = new Promise((resolve) => (arrived = resolve));
  const slow = await addWebhook((response) => arrived(response));
  const bothArrived = new Promise((resolve) =>
    addWebhook(
      (response, { body }) => (response.end(), body.includes('Last') && resolve(null)),
    ).then(async () => {
      await register(slug);
      await register(slug, { name: 'Last' });
      await startDeliveries();
    }),
  );
  const response = await hanging;
  await bothArrived;
  expect((await register(slug)).status).toBe('confirmed');
  expect((await slow.log()).map(({ attempts }) => attempts)).toEqual([0, 0, 0]);

  outside.serve(answering(204), slow.url);
  response.end();
  await deliveriesEnded();
});

test('a failure between a change and its delivery loses nothing, and doubles nothing', async () => {
  const [{ slug }, doomed] = [await organiser.createEvent(), await organiser.createEvent()];
  await register(slug);
  const [{ id }] = await organiser.all(`/api/events/${slug}/registrations`, 'registrations');
  const hook = await addWebhook();

  const dying = jest.spyOn(deliveries, 'bulkWrite').mockRejectedValue(new Error());
  await organiser.post('/api/events', { title: 'New', start: '2099-01-01', timeZone: 'UTC' });
  await organiser.patch(`/api/events/${slug}`, { title: 'Renamed' });
  await organiser.post(`/api/events/${slug}/check-ins`, { code: id });
  await site.visitor().register(slug);
  await organiser.delete(`/api/events/${doomed.slug}`);
  dying.mockRestore();
  expect(await hook.log()).toEqual([]);

  setClock(Date.now() + 2 * MINUTE);
  const { run: sweepNotes } = jobs.find(({ name }) => name === 'webhook notes');
  for (const sweep of [sweepNotes, sweepSeats, finishDeletions])
    await Promise.all([sweep(), sweep()]);
  await deliver();
  expect(hook.types().sort()).toEqual([
    'event.created',
    'event.deleted',
    'event.updated',
    'registration.checked_in',
    'registration.confirmed',
  ]);
});

test('deliveries are erased with their registration, their event and their account', async () => {
  const hook = await addWebhook();
  const { slug } = await organiser.createEvent();
  const { token } = await register(slug, { name: 'Leaves First' });
  await register(slug, { name: 'Leaves Later' });
  const stored = async () => JSON.stringify(await deliveries.find({}).toArray());

  await site.visitor().delete(`/api/tickets/${token}/data`);
  expect(await stored()).not.toContain('Leaves First');
  expect(await stored()).toContain('Leaves Later');
  await organiser.patch(`/api/events/${slug}`, { status: 'cancelled' });
  await organiser.delete(`/api/events/${slug}`);
  expect(await hook.log()).toMatchObject([{ type: 'event.deleted' }]);

  const exported = (await organiser.get('/api/account/data')).text;
  expect(exported).toContain(hook.url);
  expect(exported + (await organiser.get('/api/webhooks')).text).not.toContain(hook.secret);
  await organiser.delete('/api/account', {});
  expect([await stored(), await webhooks.findOne({ ownerId: organiser.id })]).toEqual(['[]', null]);
});

test('when an event’s details are due to be erased, the receiver is told of each person', async () => {
  const { slug } = await organiser.createEvent({ eraseAfterDays: 1 });
  await Promise.all([register(slug), register(slug)]);
  const hook = await addWebhook();
  setClock(Date.now() + 40 * DAY);
  await eraseDueDetails();
  await jobs.find(({ name }) => name === 'webhook notes').run();
  await deliver();
  expect(hook.types()).toEqual(['registration.erased', 'registration.erased']);
});

test('nothing is sent for a suspended account, nor once its access has been revoked', async () => {
  const { slug } = await organiser.createEvent();
  const hook = await addWebhook();
  const suspend = (suspended) => suspendAccount({ _id: 'administrator' }, organiser.id, suspended);
  const sentAfter = async (change) => {
    await change;
    await site.visitor().register(slug);
    await deliver();
    return hook.requests().length;
  };
  await register(slug);
  expect(await sentAfter(suspend(true))).toBe(0);
  expect(await sentAfter(suspend(false))).toBe(1);
  expect(await sentAfter(revokeAccess(organiser.id))).toBe(1);
});

test('a private address is refused when it is typed, and again when it is called', async () => {
  const hook = await addWebhook();
  await withSettings({ TURNOUT_ALLOWED_HOSTS: '' }, async () => {
    const { json } = await organiser.post('/api/webhooks', { url: hook.url });
    expect(json.error.fields.url).toMatch(/private network/);
    await organiser.post(`${hook.api}/test`);
    await deliver();
  });
  expect(hook.requests()).toEqual([]);
  expect((await hook.log())[0].problem).toMatch(/private network/);
});
