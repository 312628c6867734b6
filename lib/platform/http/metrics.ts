import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import { processWide } from '@/lib/platform/config/process-wide';
import { settings } from '@/lib/platform/config/settings';

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

const observed = processWide(
  'observed',
  () => new WeakMap<ServerResponse, { startedAt: number; route?: string }>(),
);

export const metrics = () => processWide('metrics', () => new Registry());

/** Gives a request its route's pattern as a label. A URL would be a new label each time, or a secret. */
export function nameRoute(response: ServerResponse, route: string): void {
  const entry = observed.get(response);
  if (entry) entry.route = route;
}

/** A proxy's id is kept, so that its log and ours can be joined. */
function requestIdOf({ headers }: IncomingMessage): string {
  const given = String(headers['x-request-id'] ?? '');
  return settings().trustedProxies > 0 && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

function measure(registry: Registry): void {
  collectDefaultMetrics({ register: registry });
  const registers = [registry];
  const durations = new Histogram({
    name: 'turnout_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  const cache = new Counter({
    name: 'turnout_page_cache_total',
    help: 'Pages by cache result',
    labelNames: ['result'],
    registers,
  });

  subscribe('http.server.response.finish', (message) => {
    const { request, response } = message as Exchange;
    const { startedAt = performance.now(), route } = observed.get(response) ?? {};
    const kind = request.url?.startsWith('/_next/static/') ? 'asset' : 'page';
    durations.observe(
      { method: request.method, route: route ?? kind, status: response.statusCode },
      (performance.now() - startedAt) / 1000,
    );
    const result = response.getHeader('x-nextjs-cache');
    if (result) cache.inc({ result: String(result).toLowerCase() });
  });
}

/** Listens to Node's own HTTP events, so it sees every request however the server was started. */
export function observeRequests(): void {
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as Exchange;
    response.setHeader('X-Request-Id', requestIdOf(request));
    observed.set(response, { startedAt: performance.now() });
  });
  if (settings().metricsToken) measure(metrics());
}
