import type { NextApiHandler } from 'next';
import type { z } from 'zod';
import { localPath } from '@/lib/platform/i18n/locales';
import { log } from '@/lib/platform/log/log';
import { requireSite } from '@/lib/platform/site/store';
import { Call, type Reply } from './call';
import { idempotently } from './idempotency';
import { nameRoute } from './route-names';
import { requireSameOrigin } from './origin';
import { describeRefusal, Refusal, toRefusal } from './refusal';
import { keepRefusedForm } from './refused-forms';
import type { Method, Operations, Resource } from './resource';

type Promised<Declared> = Declared extends { reply: z.ZodType }
  ? z.input<Declared['reply']>
  : unknown;

/** Returns nothing if it has written the response itself. */
type Handler<Declared = unknown> = (
  call: Call<Declared>,
) => Promise<Reply<Promised<Declared>> | void>;
type Handlers = Partial<Record<Method, Handler>>;

interface Options {
  /** The form to show again, as it was typed, when a plain form post is refused. */
  form?: string;
}

const strings = (fields: object) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => typeof value === 'string'));

async function dispatch(
  call: Call,
  operations: Operations,
  handlers: Handlers,
): Promise<Reply | void> {
  const { request } = call;
  call.operation = operations[request.method as Method];
  // HTML forms can only POST, so they name any other method in a field.
  const override =
    request.method === 'POST' && call.isPlainForm ? (await call.rawBody())._method : null;
  const method = override === 'DELETE' || override === 'PATCH' ? override : request.method;

  // Any site may read. Without credentials, which are never allowed, it sees only what is public.
  if (handlers.GET && ['GET', 'HEAD', 'OPTIONS'].includes(method ?? '')) {
    call.response.setHeader('Access-Control-Allow-Origin', '*');
    if (method === 'OPTIONS') {
      call.response.setHeader('Access-Control-Allow-Headers', 'Content-Type, If-None-Match');
      return { status: 204 };
    }
  }

  const served = (method === 'HEAD' ? 'GET' : method) as Method;
  const handler = handlers[served];
  if (!handler) {
    const headers = { Allow: Object.keys(handlers).join(', ') };
    throw new Refusal(405, 'method_not_allowed', { headers });
  }
  if (method !== 'GET' && method !== 'HEAD') requireSameOrigin(request);
  if (served !== 'GET') await requireSite();
  call.operation = operations[served];
  return served === 'POST' ? idempotently(call, () => handler(call)) : handler(call);
}

async function refuse(call: Call, refusal: Refusal, form: string | null): Promise<Reply> {
  const { status, code, details } = refusal;
  const error = describeRefusal(refusal, call.locale);
  for (const [name, value] of Object.entries(details.headers ?? {}))
    call.response.setHeader(name, value);
  if (!call.isPlainForm || status === 405 || code === 'cross_origin')
    return { status, json: { error } };

  const id = await keepRefusedForm(
    {
      form,
      action: new URL(call.request.url ?? '', 'http://site').pathname,
      params: strings(call.request.query),
      values: form ? strings(call.typed) : {},
      error,
    },
    { shared: call.counted && status < 500 },
  );
  return { page: `/retry/${id}` };
}

/**
 * An API route: maps methods to handlers, and what they throw to responses. A public route is given
 * its resource, which types its input and replies; an internal one only its path. That pattern is
 * logged in place of the URL. The file must also switch off Next's body parser.
 */
export function route<Declared extends Operations>(
  resource: Resource<Declared>,
  handlers: { [Name in keyof Declared]: Handler<Declared[Name]> } & Omit<Handlers, keyof Declared>,
  options?: Options,
): NextApiHandler;
export function route(path: string, handlers: Handlers, options?: Options): NextApiHandler;
export function route(
  served: Resource | string,
  handlers: Handlers,
  { form }: Options = {},
): NextApiHandler {
  const { path: name, operations } =
    typeof served === 'string' ? { path: served, operations: {} } : served;
  return async (request, response) => {
    const call = new Call(request, response);
    const started = performance.now();
    const context = {
      requestId: response.getHeader('X-Request-Id'),
      method: request.method,
      route: name,
    };
    nameRoute(response, name);
    response.setHeader('Cache-Control', 'no-store');

    const reply = await dispatch(call, operations, handlers).catch((error: unknown) => {
      const refusal = toRefusal(error);
      if (refusal.status >= 500) log().error({ ...context, error }, 'request failed');
      if (response.headersSent) return void response.destroy();
      return refuse(call, refusal, form ?? null);
    });

    if (reply?.page && call.isPlainForm) response.redirect(303, localPath(call.locale, reply.page));
    else if (reply?.json !== undefined) response.status(reply.status ?? 200).json(reply.json);
    else if (reply) response.status(reply.status ?? 204).end();

    const ms = Math.round(performance.now() - started);
    log().debug({ ...context, status: response.statusCode, ms }, 'request');
  };
}
