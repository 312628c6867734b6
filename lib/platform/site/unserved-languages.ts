import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { locales } from '@/lib/platform/i18n/locales';
import { isServed } from './languages';
import { siteIsKnown } from './store';

/** A page or its data, with a language. Next reads the prefix in any case. */
const prefixed = new RegExp(`^(/_next/data/[^/]+)?/(${locales.join('|')})(?=[/?]|\\.json|$)`, 'i');

/** Turns `/fr/events` into the English page of that path, which does not exist, unless French is served. */
function withServedLanguage(url: string): string {
  const [, data = '', prefix] = prefixed.exec(url) ?? [];
  // Until the settings have been read, "not found" could be a lie that a search engine believes.
  if (!prefix || !siteIsKnown() || isServed(prefix.toLowerCase())) return url;
  return `${data}/en${url.slice(data.length)}`;
}

/**
 * Next fixes its languages in the build, and some pages are files, for which none of our code runs.
 * So the address is changed before Next sees it.
 */
export function hideUnservedLanguages(): void {
  subscribe('http.server.request.start', (message) => {
    const { request } = message as { request: IncomingMessage };
    request.url &&= withServedLanguage(request.url);
  });
}
