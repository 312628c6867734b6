import type {
  IncomingMessage,
  OutgoingHttpHeaders,
  RequestListener,
  ServerResponse,
} from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { nameRoute, routeOf } from '@/lib/platform/http/route-names';
import { freshness, type Stamp } from './freshness';
import { recordBody } from './record';
import { encodingsOf, keyOf, variantOf } from './request-key';

interface Copy {
  headers: OutgoingHttpHeaders;
  body: Uint8Array;
  /** Null for a file that never changes. */
  stamp: Stamp | null;
  route: string | undefined;
}

/** Besides its body and key, a copy takes about this much for its headers and stamp. */
const OVERHEAD_BYTES = 3000;

/** A renewal can be held up by its own client, who reads slowly. */
const RENEWAL_WAIT_MS = 1000;

/** The one rule for what is kept. Null stands for "for ever", and undefined for "not at all". */
function stampToKeep(request: IncomingMessage, response: ServerResponse) {
  const control = String(response.getHeader('cache-control'));
  if (response.statusCode !== 200 || response.hasHeader('set-cookie')) return undefined;
  if (control.includes('private')) return undefined;
  const stamp = freshness.answers.get(request.headers);
  return stamp ?? (control.includes('immutable') ? null : undefined);
}

function copyOf(response: ServerResponse, body: Uint8Array, stamp: Stamp | null): Copy {
  const { 'x-request-id': id, connection, 'keep-alive': idle, ...headers } = response.getHeaders();
  if (headers['x-nextjs-cache']) headers['x-nextjs-cache'] = 'HIT';
  headers['content-length'] = body.length;
  return { headers, body, stamp, route: routeOf(response) };
}

function send({ headers, body, route }: Copy, request: IncomingMessage, response: ServerResponse) {
  if (route) nameRoute(response, route);
  // One ETag or several, which a proxy may have made weak.
  const held = request.headers['if-none-match'];
  if (!headers.etag || !held?.includes(headers.etag))
    return response.writeHead(200, headers).end(body);
  const { 'content-length': length, 'content-encoding': encoding, ...others } = headers;
  return response.writeHead(304, others).end();
}

/**
 * Next routes, and compresses, even a cached page or a script anew for every request, which is
 * nearly all that they cost. This sends the bytes of its last answer again while they are current.
 */
export function withResponseCache(next: RequestListener, maxBytes = 40_000_000): RequestListener {
  const renewals = new Map<string, Promise<void>>();
  const copies = new LRUCache<string, Copy>({
    maxSize: maxBytes,
    maxEntrySize: maxBytes / 5,
    sizeCalculation: ({ body }, key) => body.length + key.length + OVERHEAD_BYTES,
  });

  /** Resolves once Next has answered. */
  function fetchAndKeep(key: string, request: IncomingMessage, response: ServerResponse) {
    function keep(body: Uint8Array) {
      // An answer can fail after it has begun well.
      const stamp = stampToKeep(request, response);
      if (stamp === undefined) return;
      const varies = /accept(?!-encoding)/i.test(String(response.getHeader('vary')));
      const copy = copyOf(response, body, stamp);
      // Made of slices, the key would hold on to the whole address, tracking parameters included.
      copies.set(structuredClone(varies ? variantOf(key, request) : key), copy);
    }
    const recorded = recordBody(response, () => stampToKeep(request, response) !== undefined);
    request.headers['accept-encoding'] = encodingsOf(request);
    next(request, response);
    return recorded.then((body) => body && keep(body));
  }

  function answer(request: IncomingMessage, response: ServerResponse, mayWait: boolean): unknown {
    const key = keyOf(request);
    const place = copies.has(key) ? key : variantOf(key, request);
    const copy = copies.get(place);
    if (copy && (!copy.stamp || freshness.isCurrent(copy.stamp)))
      return send(copy, request, response);
    if (!copy) return fetchAndKeep(key, request, response);

    // One request renews an outdated copy, and those that come meanwhile wait for it.
    const renewal = renewals.get(place);
    if (renewal)
      return mayWait
        ? renewal.then(() => answer(request, response, false))
        : fetchAndKeep(key, request, response);
    const ended = Promise.race([
      fetchAndKeep(key, request, response),
      sleep(RENEWAL_WAIT_MS, undefined, { ref: false }),
    ]);
    return renewals.set(
      place,
      ended.then(() => {
        renewals.delete(place);
        if (copies.peek(place) === copy) copies.delete(place);
      }),
    );
  }

  return (request, response) =>
    void (request.method === 'GET' ? answer(request, response, true) : next(request, response));
}
