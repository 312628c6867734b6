import { Validator } from '@seriousme/openapi-schema-validator';
import { feedRewrites } from '@/lib/features/calendar/routing';
import { routesUnder, serveApi } from '@/test/support/api';

const site = serveApi();
let document;
beforeAll(async () => (document = (await site.visitor().get('/api/openapi.json')).json));

/** What only Turnout's own pages and mails call. It may change with any release. */
const internal = [
  /^\w+ \/api\/(\{unknown\}|auth|admin|covers|following|opt-outs|previews|resets|verifications|invitations|site\/(files|identity|pictures))(\/|$)/,
  /^\w+ \/api\/(account\/(address|data|tokens)|newsletter\/\{token\}|events\/\{slug\}\/mail|rendering\/(draft|events|fault|page))(\/|$)/,
  /^POST \/api\/stripe\//,
  /^(PATCH|DELETE) \/api\/account$/,
  /^GET \/api\/(uploads\/\{id\}|rendering\/version)$/,
];

const withBraces = (path) => path.replace(/\[(?:\.\.\.)?(\w+)\]|:(\w+)(?:\(.*\))?/g, '{$1$2}');

/** Each method of each file under pages/api, at its public address. */
async function served() {
  const found = [];
  for (const route of routesUnder('api').map(withBraces)) {
    const { headers } = await site.visitor().request('PROPFIND', route.replace(/[{}]/g, ''));
    const rewrite = feedRewrites.find(({ destination }) => withBraces(destination) === route);
    const path = rewrite ? withBraces(rewrite.source) : route;
    found.push(
      ...headers
        .get('allow')
        .split(', ')
        .map((method) => `${method} ${path}`),
    );
  }
  return found;
}

test('it is a valid OpenAPI 3.1 document', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
});

test('every route is described or listed as internal, and nothing else is described', async () => {
  const described = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const open = (await served()).filter((name) => !internal.some((pattern) => pattern.test(name)));
  expect(described.sort()).toEqual(open.sort());
});

test('exactly the routes that are described as an organiser’s turn a visitor away', async () => {
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const [method, { security }] of Object.entries(methods)) {
      if (!path.startsWith('/api/') || security[0]?.settingSecret) continue;
      const { status } = await site
        .visitor()
        .request(method.toUpperCase(), path.replace(/[{}]/g, ''));
      expect([method, path, status === 401]).toEqual([method, path, security.length > 0]);
    }
  }
});

test('input is described as it is checked', () => {
  const { schema } = document.paths['/api/events'].post.requestBody.content['application/json'];
  expect(schema.required).toEqual(['title', 'start', 'timeZone']);
  expect(schema.properties.title).toMatchObject({ type: 'string', maxLength: 200 });
  expect(document.paths['/api/events'].get.parameters).toContainEqual(
    expect.objectContaining({
      name: 'limit',
      required: false,
      schema: expect.objectContaining({ maximum: 100 }),
    }),
  );
});
