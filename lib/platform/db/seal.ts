import { decode, encode } from 'next-auth/jwt';
import { sign } from './signature';

const CENTURY_SECONDS = 100 * 365 * 86_400;

/** Encrypts `text` (AES-256-GCM) under the site's secret. It opens only for the same `owner`. */
export async function seal(owner: string, text: string): Promise<string> {
  return encode({ token: { text }, secret: await sign('seal', owner), maxAge: CENTURY_SECONDS });
}

/** Null if the site's secret has changed since. */
export async function unseal(owner: string, sealed: string): Promise<string | null> {
  const secret = await sign('seal', owner);
  const opened = await decode({ token: sealed, secret }).catch(() => null);
  return typeof opened?.text === 'string' ? opened.text : null;
}
