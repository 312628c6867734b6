import { SetupError } from '@/lib/platform/config/setup-error';
import type { Address } from './addresses';
import type { Reference } from './references';

export type Omission = 'server' | 'missing' | 'form';

const MAX_REDIRECTS = 3;

/** A later page of a list: rendered on request, but the same for everyone, so it can be copied. */
export const continuesAList = (address: Address) => /[?&](cursor|from)=/.test(address);

const isOnlyLive = (address: Address) => /^(\/\w\w)?\/(api|rendering)(\/|\?|$)/.test(address);

/** Fetches an address as an anonymous visitor, or says why it has no place in a static copy. */
export async function download(
  server: string,
  address: Address,
  kind: Reference['kind'],
  redirects = 0,
): Promise<{ mediaType: string; body: Buffer } | Omission> {
  if (kind !== 'asset' && isOnlyLive(address)) return 'server';
  const response = await fetch(server + address, {
    redirect: 'manual',
    // Next sends crawlers the whole page where others get a `fallback: true` skeleton.
    headers: { 'User-Agent': 'Turnout export, like Googlebot', Accept: 'image/webp,*/*' },
  });
  const body = Buffer.from(await response.arrayBuffer());
  if (response.status >= 500)
    throw new SetupError(`${address} answered ${response.status}, so nothing was exported.`);

  const location = response.headers.get('location');
  if (location?.startsWith('/') && redirects < MAX_REDIRECTS)
    return download(server, location, kind, redirects + 1);
  if (!response.ok) return 'missing';

  const isPrivate = response.headers.get('cache-control')?.includes('private');
  if (isPrivate && !continuesAList(address)) return 'server';
  return { mediaType: response.headers.get('content-type')?.split(';')[0] ?? '', body };
}
