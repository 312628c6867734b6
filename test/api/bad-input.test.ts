import fc from 'fast-check';
import { keptCollections } from '@/lib/tools/backup/backup';
import { collection } from '@/lib/platform/db/database';
import { openApiDocument } from '@/lib/tools/openapi/document';
import { routesUnder, serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';

Object.assign(process.env, {
  TURNOUT_RATE_LIMIT: 'off',
  TURNOUT_REVALIDATE_SECRET: 'secret',
  TURNOUT_ALLOWED_HOSTS: '127.0.0.1',
});
const site = serveApi();
const { paths, components } = openApiDocument();
const operations = Object.entries(paths)
  .filter(([path]) => path.startsWith('/api/'))
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [method.toUpperCase(), path, operation]),
  );

const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
const hostile = [
  null,
  true,
  1.5,
  -1,
  1e308,
  '',
  ' ',
  '\0',
  'x'.repeat(30_000),
  [],
  [[]],
  [{ $gt: '' }],
  {},
  { $ne: null },
  { $where: '1' },
  JSON.parse('{"__proto__":{"a":1}}'),
  { toString: 1 },
  JSON.parse(nested(500)),
];
const badBodies = [
  '{',
  '[]',
  'null',
  '"text"',
  `[${nested(20_000)}]`,
  JSON.stringify({ padding: 'x'.repeat(300_000) }),
];
const badText = [
  '%00',
  '%ED%A0%80',
  '%24ne',
  '%7B%22%24ne%22%3Anull%7D',
  '-1',
  '1e9',
  '9999-99-99',
  '__proto__',
  'x'.repeat(4000),
];

const resolve = (schema) =>
  schema?.$ref ? components.schemas[schema.$ref.split('/').at(-1)] : schema;
const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Whether the description rules a value out, by its type or its length. Strings may stand for numbers and blanks. */
function isRuledOut(schema, value) {
  const { type, anyOf, maxLength = Infinity } = resolve(schema);
  if (anyOf) return anyOf.every((option) => isRuledOut(option, value));
  if (typeof value === 'string') return value.length > maxLength;
  return (
    type !== undefined &&
    ![type].flat().some((name) => name.replace('integer', 'number') === typeOf(value))
  );
}

let owner, slug, token, rsvp, ids;

beforeAll(async () => {
  owner = await signedIn(site, { administrator: true });
  ({ slug } = await owner.createEvent());
  ({ token } = (await owner.register(slug)).json.registration);
  const { comment } = (
    await owner.post(`/api/events/${slug}/comments`, { name: 'A', email: newAddress(), text: 'B' })
  ).json;
  await owner.post(`/api/events/${slug}/invitations`, { emails: [newAddress()] });
  const [invitation] = (await owner.get(`/api/events/${slug}/invitations`)).json.invitations;
  rsvp = new URL(invitation.url).pathname;
  const upload = await owner.post('/api/imports', 'Title,Date\nFair,2099-03-14');
  const { webhook } = (await owner.post('/api/webhooks', { url: `${site.url}/api/health` })).json;
  ids = {
    webhooks: webhook.id,
    imports: upload.json.import.id,
    comments: comment.id,
    registrations: (await owner.get(`/api/tickets/${token}`)).json.registration.id,
  };
});

/** A request that is good but for one field gets furthest. */
const good = {
  title: 'T',
  start: '2031-01-01T10:00',
  timeZone: 'UTC',
  name: 'N',
  email: 'new@example.org',
  password: PASSWORD,
  newPassword: PASSWORD,
  text: 'T',
  message: 'M',
  subject: 'S',
  action: 'cancel',
  state: 'hidden',
  role: 'door',
  code: 'C',
  answer: 'yes',
  emails: ['guest@example.org'],
  paths: ['/'],
};
const real = (path) =>
  path
    .replace('{slug}', slug)
    .replace('/rsvp/{token}', rsvp)
    .replace('{token}', token)
    .replace('{name}', 'imprint')
    .replace(/(\w+)\/\{id\}/, (_, name) => `${name}/${ids[name] ?? 'none'}`);
const everything = () =>
  Promise.all(
    keptCollections.map((name) =>
      collection(name)
        .find({}, { sort: { _id: 1 } })
        .toArray(),
    ),
  );
const headersFor = (path) => ({
  'content-type': 'application/json',
  ...(path === '/api/revalidate' && { authorization: 'Bearer secret' }),
});

test.each(operations.filter(([, , { requestBody }]) => requestBody))(
  '%s %s refuses a bad body and changes nothing',
  async (method, path, { requestBody }) => {
    const { properties = {} } = resolve(requestBody.content['application/json']?.schema) ?? {};
    const spoiled = Object.entries(properties).flatMap(([name, schema]) =>
      hostile
        .filter((value) => isRuledOut(schema, value))
        .map((value) => [name, JSON.stringify({ ...good, [name]: value })]),
    );
    const wholly = requestBody.content['application/json']
      ? badBodies
      : ['', 'x'.repeat(22 * 2 ** 20)];
    const before = await everything();
    const accepted = [];
    for (const [name, body] of [...spoiled, ...wholly.map((body) => ['the body', body])]) {
      const { status, json } = await owner.request(method, real(path), body, headersFor(path));
      // Any other status, such as a 404, means that the body was never looked at.
      const blamesField =
        status === 422 &&
        Object.keys(json.error.fields ?? {}).some((field) => field.split('.')[0] === name);
      const statuses = { 'the body': [400, 413, 422], revision: [409] }[name];
      const isRefused = statuses?.includes(status) ?? blamesField;
      if (!isRefused || !json.error.message) accepted.push([name, body.slice(-60), status]);
    }
    expect(accepted).toEqual([]);
    expect(await everything()).toEqual(before);
  },
);

test.each(operations.filter(([method]) => method === 'GET'))(
  '%s %s survives bad parameters',
  async (_, path, { parameters }) => {
    for (const { name, in: place } of parameters) {
      for (const text of badText.filter((text) => place === 'query' || text !== '%ED%A0%80')) {
        const url =
          place === 'query'
            ? `${real(path)}?${name}=${text}`
            : real(path.replace(`{${name}}`, text));
        expect([url.slice(0, 80), (await owner.get(url)).status < 500]).toEqual([
          url.slice(0, 80),
          true,
        ]);
      }
    }
  },
);

test('no route, described or not, answers 500 to arbitrary fields', async () => {
  const names = [
    ...Object.keys(good),
    'answers',
    'parentId',
    'invitation',
    'revision',
    'repeat',
    'locale',
    'cover',
    'featured',
    'suspended',
    'bio',
    'csrfToken',
    'callbackUrl',
  ];
  const bodies = fc.sample(
    fc.dictionary(
      fc.constantFrom(...names),
      fc.oneof(fc.constantFrom(...hostile), fc.jsonValue()),
      { minKeys: 4 },
    ),
    { seed: 8, numRuns: 8 },
  );
  for (const route of routesUnder('api').filter((route) => !route.includes('/rendering/'))) {
    for (const method of ['POST', 'PATCH']) {
      for (const body of bodies) {
        const { status } = await owner.request(
          method,
          real(route.replace(/\[\.*(\w+)\]/g, '{$1}')).replace(/[{}]/g, ''),
          body,
        );
        expect([method, route, status < 500]).toEqual([method, route, true]);
        if (status === 405) break;
      }
    }
  }
});
