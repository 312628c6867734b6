import type {
  IncomingMessage,
  OutgoingHttpHeaders,
  RequestListener,
  ServerResponse,
} from 'node:http';
import { LRUCache } from 'lru-cache';
import { freshness } from './freshness';
import { REVALIDATE_SECONDS } from './limits';

interface Copy {
  headers: OutgoingHttpHeaders;
  body: Buffer;
  /** The value of `freshness.changes` when its request began. Any other value makes it outdated. */
  changes: number;
  /** The first request after this time goes to Next, whose answer replaces the copy. */
  renewAt: number;
}

/** Next still sees a request a second for a busy page, which its timed revalidation needs. */
const RENEW_MS = 1000;

/** A copy is kept past `renewAt`, so that it serves other requests while one of them renews it. */
const copies = new LRUCache<string, Copy>({
  ttl: 2 * RENEW_MS,
  maxSize: 4_000_000,
  sizeCalculation: ({ body }) => body.length + 1,
});

/** A request that Next would answer with the same bytes, whoever sends it. */
function isPlain({ method, url = '', headers }: IncomingMessage): boolean {
  const isSpecial = (name: string) =>
    /^(if-(?!none-match)|range|purpose|x-(next|middleware|prerender))/.test(name);
  return (
    method === 'GET' &&
    !/^\/(api|_next)\/|\?/.test(url) &&
    /\bgzip(,|$)/.test(String(headers['accept-encoding'])) &&
    !Object.keys(headers).some(isSpecial)
  );
}

function isCachedSitePage(response: ServerResponse): boolean {
  return (
    response.statusCode === 200 &&
    response.getHeader('x-nextjs-cache') === 'HIT' &&
    response.getHeader('content-encoding') === 'gzip' &&
    String(response.getHeader('cache-control')).startsWith(`s-maxage=${REVALIDATE_SECONDS},`)
  );
}

/** Next's compression wraps `write` after this does, so what passes here is already gzipped. */
function keepCopyOf(url: string, response: ServerResponse): void {
  const { changes } = freshness;
  const chunks: Buffer[] = [];
  const write = response.write.bind(response) as (chunk: Buffer, ...rest: unknown[]) => boolean;
  response.write = (chunk: Buffer, ...rest: unknown[]) => {
    if (isCachedSitePage(response)) chunks.push(chunk);
    return write(chunk, ...rest);
  };
  response.once('finish', () => {
    if (chunks.length === 0) return void copies.delete(url);
    const body = Buffer.concat(chunks);
    const { 'x-request-id': ownId, ...headers } = response.getHeaders();
    copies.set(url, {
      headers: { ...headers, 'content-length': body.length },
      body,
      changes,
      renewAt: performance.now() + RENEW_MS,
    });
  });
}

/** `heldTag` is the request's If-None-Match: one ETag or several, which a proxy may have made weak. */
function send({ headers, body }: Copy, heldTag: string | undefined, response: ServerResponse) {
  if (!heldTag?.includes(String(headers.etag)))
    return void response.writeHead(200, headers).end(body);
  const { 'content-length': length, 'content-encoding': encoding, ...others } = headers;
  response.writeHead(304, others).end();
}

/**
 * Next routes and gzips a cached page anew for every request, which is nearly all that it costs.
 * This sends the bytes of its last answer again, unless anything on the site has changed since.
 */
export function withCompressedCopies(next: RequestListener): RequestListener {
  return (request, response) => {
    if (request.url && isPlain(request)) {
      const copy = copies.get(request.url);
      const heldTag = request.headers['if-none-match'];
      const isCurrent = copy?.changes === freshness.changes;
      if (isCurrent && performance.now() < copy.renewAt) return send(copy, heldTag, response);
      // Next may answer a conditional request without a body, which could not renew the copy.
      if (!heldTag) {
        if (isCurrent) copy.renewAt = Infinity;
        keepCopyOf(request.url, response);
      }
    }
    next(request, response);
  };
}
