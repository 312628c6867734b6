import type { ErrorBody } from '@/lib/platform/http/refusal';

export class RequestError extends Error {
  /** `body` is null when the server could not be reached or did not answer in JSON. */
  constructor(readonly body: ErrorBody | null) {
    super(body?.message);
  }
}

/** Sends a form's fields or a file as they are, and anything else as JSON. Errors come in the page's language. */
export async function send<T>(method: string, url: string, body?: object): Promise<T> {
  const asJson = body !== undefined && !(body instanceof URLSearchParams || body instanceof Blob);
  const response = await fetch(url, {
    method,
    headers: {
      Accept: 'application/json',
      'Accept-Language': document.documentElement.lang,
      ...(asJson && { 'Content-Type': 'application/json' }),
    },
    body: asJson ? JSON.stringify(body) : (body as BodyInit | undefined),
  }).catch(() => null);
  const json = await response?.json().catch(() => null);
  if (!response?.ok) throw new RequestError(json?.error ?? null);
  return json;
}

export const getJson = <T>(url: string) => send<T>('GET', url);
