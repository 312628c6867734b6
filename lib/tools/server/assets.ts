import { existsSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import path from 'node:path';
import { appRoot } from '@/lib/platform/config/settings';
import { RESIZED_COVERS } from '@/lib/features/covers/cache-tags';
import { freshness } from '@/lib/platform/page-cache/freshness';

const types = { js: 'application/javascript', css: 'text/css' };

/** Has Next serve the Brotli copy of a script or style sheet, which the build has made. */
const chooseBrotli: RequestListener = (request, response) => {
  const { url = '', headers } = request;
  const [, file, kind] = /^\/_next\/(static(?:\/[\w~-][\w.~-]*)+\.(js|css))$/.exec(url) ?? [];
  if (!file || headers.range || !headers['accept-encoding']?.startsWith('br')) return;
  if (!existsSync(path.join(appRoot(), '.next', `${file}.br`))) return;
  request.url = `${url}.br`;
  response.setHeader('Content-Type', `${types[kind as keyof typeof types]}; charset=UTF-8`);
  response.setHeader('Content-Encoding', 'br');
  response.setHeader('Vary', 'Accept-Encoding');
};

/** Next resizes covers without any code of ours, which could have stamped them. */
const stampResizedCover: RequestListener = ({ url, headers }) => {
  if (url?.startsWith('/_next/image?')) freshness.share(headers, freshness.stamp([RESIZED_COVERS]));
};

/** Prepares the requests for files under `/_next/` that the response cache passes on. */
export function withAssets(next: RequestListener): RequestListener {
  return (request, response) => {
    if (request.method === 'GET') {
      chooseBrotli(request, response);
      stampResizedCover(request, response);
    }
    next(request, response);
  };
}
