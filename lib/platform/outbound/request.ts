import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { isRefusal, Refusal, type ErrorCode } from '@/lib/platform/http/refusal';
import type { Values } from '@/lib/platform/i18n/format';
import { agentFor, isRefusedByAgent } from './guard';

// The one way to call an address that a user has given. Global `fetch` would ignore the guard.

interface Options {
  headers?: Record<string, string>;
  /** For everything together: DNS, redirects and the last byte. */
  timeoutMs: number;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
}

const MAX_REDIRECTS = 5;
const redirects = [301, 302, 303, 307, 308];
const unpackers = new Map([
  ['gzip', promisify(zlib.gunzip)],
  ['deflate', promisify(zlib.inflate)],
  ['br', promisify(zlib.brotliDecompress)],
]);

const failure = (code: ErrorCode, values?: Values) => new Refusal(422, code, { values });
const tooLarge = (bytes: number) => failure('outbound_too_large', { max: bytes / 2 ** 20 });

function whyUnanswered(error: NodeJS.ErrnoException): Refusal {
  if (isRefusedByAgent(error)) return failure('outbound_private');
  if (/ENOTFOUND|EAI_AGAIN/.test(error.code ?? '')) return failure('outbound_unknown_host');
  return failure(
    /CERT|VERIFY/.test(error.code ?? '') ? 'outbound_certificate' : 'outbound_unreachable',
  );
}

/** Resolves once the headers are there. With a body it is a POST. */
function open(url: URL, headers: Options['headers'], signal: AbortSignal, body?: string) {
  return new Promise<IncomingMessage>((resolve, reject) => {
    const options = {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'user-agent': 'Turnout', ...headers },
      agent: agentFor(url),
      signal,
    };
    (url.protocol === 'https:' ? https : http)
      .request(url, options, resolve)
      .on('error', reject)
      // A server that switches protocols ends the request without a response or an error.
      .on('close', () => reject(new Error('Closed without a response')))
      .end(body);
  }).catch((error) => Promise.reject(whyUnanswered(error)));
}

async function within<T>(timeoutMs: number, work: (signal: AbortSignal) => Promise<T>) {
  const signal = AbortSignal.timeout(timeoutMs);
  return work(signal).catch((error) => {
    throw signal.aborted ? failure('outbound_timeout', { seconds: timeoutMs / 1000 }) : error;
  });
}

async function readBody(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > maxBytes) throw tooLarge(maxBytes);
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    const unpack = unpackers.get(response.headers['content-encoding']?.toLowerCase() ?? '');
    return unpack ? await unpack(bytes, { maxOutputLength: maxBytes }) : bytes;
  } catch (error) {
    if (isRefusal(error)) throw error;
    const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw isTooLarge ? tooLarge(maxBytes) : failure('outbound_cut_off');
  }
}

function redirected(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : null;
  if (!to || !/^https?:$/.test(to.protocol)) throw failure('outbound_bad_redirect');
  return to;
}

/**
 * Follows redirects, each through the guard. Only a 200 has its body read, of which `maxBytes`
 * bounds both what is sent and what that unpacks to. Any failure is a `Refusal` that says why.
 */
export function download(address: string, options: Options & { maxBytes: number }) {
  const headers = { 'accept-encoding': 'gzip, br', ...options.headers };
  return within(options.timeoutMs, async (signal): Promise<Answer & { body: Buffer | null }> => {
    for (let url = new URL(address), hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const response = await open(url, headers, signal);
      const { statusCode: status = 0, headers: received } = response;
      const body = status === 200 ? await readBody(response, options.maxBytes) : null;
      response.destroy();
      if (!redirects.includes(status) || !received.location)
        return { status, headers: received, body };
      url = redirected(url, received.location);
    }
    throw failure('outbound_bad_redirect');
  });
}

/** Follows no redirect, and reads nothing of the answer but its head. */
export function post(address: string, body: string, { headers, timeoutMs }: Options) {
  return within(timeoutMs, async (signal): Promise<Answer> => {
    const response = await open(new URL(address), headers, signal, body);
    response.destroy();
    return { status: response.statusCode ?? 0, headers: response.headers };
  });
}

/** How long the other side has asked to be left alone, or 0. */
export function retryAfterMs({ headers }: Answer): number {
  const asked = headers['retry-after'] ?? '';
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}
