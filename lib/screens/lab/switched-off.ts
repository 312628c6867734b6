import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { unescape } from 'node:querystring';
import { locales } from '@/lib/platform/i18n/locales';
import { VERSION_API } from './paths';

/** The lab's pages, their data and its files in public/. The first group is what comes before. */
const labAddress = new RegExp(
  `^((?:/_next/data/[^/]+)?(?:/(?:${locales.join('|')}))?)/(?:rendering|lab)(?=[/.]|$)`,
  'i',
);

/** Where a request goes while the lab is off. Any address outside the lab stays as it is. */
export function withoutLab(url: string): string {
  const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(url) ?? [];
  const plain = unescape(path);
  // That route answers 404 with the reason.
  if (plain.startsWith('/api/rendering/')) return VERSION_API + query;
  const [found, before = ''] = labAddress.exec(plain) ?? [];
  return found ? `${encodeURI(before)}/no-lab${before.startsWith('/_next') ? '.json' : ''}` : url;
}

/**
 * Some specimens are files, for which no code of the lab runs. A proxy could refuse them, but it
 * would also slow down what the lab measures while it is on. So Next is asked for another address.
 */
export function hideLab(): void {
  subscribe('http.server.request.start', (message) => {
    const { request } = message as { request: IncomingMessage };
    request.url &&= withoutLab(request.url);
  });
}
