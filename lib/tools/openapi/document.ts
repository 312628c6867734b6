import type { z } from 'zod';
import { settings } from '@/lib/platform/config/settings';
import { sessionCookieName } from '@/lib/features/accounts/session';
import type { Operation } from '@/lib/platform/http/resource';
import { named, toJsonSchema } from './json-schema';
import { resources } from './resources';
import { describeWebhooks } from './webhooks';

const json = (schema: object) => ({ 'application/json': { schema } });

const security = {
  organiser: [{ apiToken: [] }, { session: [] }],
  session: [{ session: [] }],
  secret: [{ settingSecret: [] }],
};

function parametersOf(path: string, { query }: Operation) {
  const { properties = {}, required = [] } = query ? toJsonSchema(query) : {};
  return [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
  ];
}

function contentOf(body: z.ZodType | 'file', partial?: true) {
  if (body === 'file') return { 'application/octet-stream': {} };
  const schema = toJsonSchema(body);
  if (!partial) return json(schema);
  // A field that is left out stays as it is, and does not return to its default.
  for (const field of Object.values(schema.properties ?? {})) delete Object(field).default;
  return json({ ...schema, required: [] });
}

function responsesOf({ reply, status = [reply ? 200 : 204] }: Operation) {
  const content = typeof reply === 'string' ? { [reply]: {} } : reply && json(toJsonSchema(reply));
  return {
    ...Object.fromEntries(status.map((code) => [code, { description: 'Success', content }])),
    default: { $ref: '#/components/responses/Refusal' },
  };
}

function describe(method: string, path: string, operation: Operation) {
  const { summary, access, body, partial } = operation;
  const words =
    path
      .replace(/^\/api/, '')
      .replace('{', 'by ')
      .match(/[a-z]+/g) ?? [];
  return {
    operationId:
      method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(''),
    summary,
    security: access ? security[access] : [],
    parameters: parametersOf(path, operation),
    requestBody: body && { required: true, content: contentOf(body, partial) },
    responses: responsesOf(operation),
  };
}

/** OpenAPI 3.1, from the schemas with which the routes check their input. */
export function openApiDocument() {
  const paths: Record<string, Record<string, object>> = {};
  for (const resource of resources) {
    const path = resource.path.replace(/:(\w+)/g, '{$1}');
    for (const [verb, operation] of Object.entries(resource.operations)) {
      const method = verb.toLowerCase();
      (paths[path] ??= {})[method] = describe(method, path, operation);
    }
  }

  return {
    openapi: '3.1.0',
    info: {
      title: 'Turnout',
      version: '1',
      description:
        "An event's `start` and `end` are clock times in its `timeZone`, such as 2027-03-14T18:30, or dates for an all-day event, with the end inclusive.",
    },
    servers: [{ url: settings().siteUrl }],
    paths,
    webhooks: describeWebhooks(),
    components: {
      schemas: Object.fromEntries(
        [...named].map(([schema, name]) => [name, toJsonSchema(schema as z.ZodType)]),
      ),
      responses: {
        Refusal: {
          description: 'Refused with 400, 401, 403, 404, 405, 409, 413, 422, 429 or 503',
          content: json({ $ref: '#/components/schemas/Error' }),
        },
      },
      securitySchemes: {
        apiToken: { type: 'http', scheme: 'bearer', description: 'A personal API token' },
        session: { type: 'apiKey', in: 'cookie', name: sessionCookieName() },
        settingSecret: {
          type: 'http',
          scheme: 'bearer',
          description: 'TURNOUT_REVALIDATE_SECRET or TURNOUT_METRICS_TOKEN, by route',
        },
      },
    },
  };
}
