import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import { processWide } from '@/lib/platform/config/process-wide';
import { settings } from '@/lib/platform/config/settings';
import { countRequest } from '@/lib/platform/jobs/give-way';
import { routeOf } from './route-names';

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

export const metrics = () => processWide('metrics', () => new Registry());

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

  const starts = new WeakMap<ServerResponse, number>();
  subscribe('http.server.request.start', (message) => {
    starts.set((message as Exchange).response, performance.now());
  });
  subscribe('http.server.response.finish', (message) => {
    const { request, response } = message as Exchange;
    const startedAt = starts.get(response) ?? performance.now();
    const kind = request.url?.startsWith('/_next/static/') ? 'asset' : 'page';
    durations.observe(
      { method: request.method, route: routeOf(response) ?? kind, status: response.statusCode },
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
    countRequest();
    response.setHeader('X-Request-Id', requestIdOf(request));
  });
  if (settings().metricsToken) measure(metrics());
}
