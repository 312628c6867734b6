import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal';

const MAX_BODY_BYTES = 256 * 1024;

export type Body = Record<string, unknown>;

function mediaType(request: IncomingMessage): string {
  return request.headers['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '';
}

export function isFormEncoded(request: IncomingMessage): boolean {
  return mediaType(request) === 'application/x-www-form-urlencoded';
}

/** The raw body. Refuses as soon as it is known to be too large, without reading the rest. */
export function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const limit = maxBytes < 2 ** 20 ? `${maxBytes / 2 ** 10} kB` : `${maxBytes / 2 ** 20} MB`;
  const tooLarge = () => new Refusal(413, 'too_large', { values: { limit } });
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > maxBytes) return reject(tooLarge());
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) reject(tooLarge());
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Refusal(400, 'malformed_body')));
  });
}

export async function readText(request: IncomingMessage): Promise<string> {
  return (await readBytes(request, MAX_BODY_BYTES)).toString();
}

/** A JSON object, or a form's fields. An empty body counts as an empty object. */
export function parseBody(request: IncomingMessage, source: string): Body {
  if (source === '') return {};
  if (isFormEncoded(request)) return Object.fromEntries(new URLSearchParams(source));

  let body: unknown;
  try {
    body = mediaType(request) === 'application/json' ? JSON.parse(source) : null;
  } catch {
    body = null;
  }
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Refusal(400, 'malformed_body');
  }
  return body as Body;
}
