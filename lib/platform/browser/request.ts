import type { ErrorBody } from '@/lib/platform/http/refusal';

export class RequestError extends Error {
  /** `body` is null when the server could not be reached or did not answer in JSON. */
  constructor(readonly body: ErrorBody | null) {
    super(body?.message);
  }
}

/** The keys of posts whose outcome is unknown. Sending the same again then creates nothing twice. */
const unanswered: Record<string, string> = {};

/** Sends a form's fields or a file as they are, and anything else as JSON. Errors come in the page's language. */
export async function send<T>(method: string, url: string, body?: object): Promise<T> {
  const asJson = body !== undefined && !(body instanceof URLSearchParams || body instanceof Blob);
  const content = asJson ? JSON.stringify(body) : (body as BodyInit | undefined);
  const post = url + ((body as Blob | undefined)?.size ?? '') + content;
  const response = await fetch(url, {
    method,
    headers: {
      Accept: 'application/json',
      'Accept-Language': document.documentElement.lang,
      ...(asJson && { 'Content-Type': 'application/json' }),
      // Not `randomUUID`, which a site on plain HTTP lacks.
      ...(method === 'POST' && {
        'Idempotency-Key': (unanswered[post] ??= crypto
          .getRandomValues(new Uint32Array(4))
          .join('-')),
      }),
    },
    body: content,
  }).catch(() => null);
  const json = await response?.json().catch(() => null);
  if (response && response.status < 500) delete unanswered[post];
  if (!response?.ok) throw new RequestError(json?.error ?? null);
  return json;
}

export const getJson = <T>(url: string) => send<T>('GET', url);
