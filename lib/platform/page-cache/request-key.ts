import type { IncomingMessage } from 'node:http';

/** What social sites, advertisements and newsletters add to a link. No route reads them. */
const TRACKING =
  /^(utm_\w+|\w*clid|[gw]braid|gad_\w+|_g[al]|mc_[ce]id|_hs\w+|__hs\w+|mkt_tok|[mp][tk]m?_(campaign|source|medium|content|kwd)|igsh(id)?|mibextid|li_fat_id|srsltid|trk|si|ref(_src)?)(=|$)/;

/** Headers that may make Next answer one address differently. */
const SPECIAL =
  /^(if-(?!none-match)|range|purpose|rsc|next-|x-(next|now|middleware|prerender|match))/;

const REFUSED_ENCODING = /\w+\s*;\s*q=0(\.0*)?(?![.\d])/g;

function withoutTracking(url: string): string {
  const at = url.indexOf('?');
  // Next ignores what follows a `#`, so dropping the pair that holds one would revive the rest.
  if (at < 0 || url.includes('#')) return url;
  const pairs = url.slice(at + 1).split('&');
  return url.slice(0, at) + pairs.map((pair) => (TRACKING.test(pair) ? '' : ` ${pair}`)).join('');
}

/** The header reduced to one of four values, so that browsers share their copies. */
export function encodingsOf({ headers }: IncomingMessage): string {
  const accepted = String(headers['accept-encoding']).replace(REFUSED_ENCODING, '');
  const gzip = accepted.includes('gzip');
  if (accepted.includes('br')) return gzip ? 'br, gzip' : 'br';
  return gzip ? 'gzip' : 'identity';
}

/** Equal for requests that get the same answer, if that answer is public and does not vary further. */
export function keyOf(request: IncomingMessage): string {
  let key = `${withoutTracking(request.url ?? '')}\n${encodingsOf(request)}`;
  for (const name in request.headers)
    if (SPECIAL.test(name)) key += `\n${name}:${request.headers[name]}`;
  return key;
}

/** For an answer whose `Vary` names a language or a type. */
export const variantOf = (key: string, { headers }: IncomingMessage) =>
  `${key}\n\n${headers.accept}\n${headers['accept-language']}`;
