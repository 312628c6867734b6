import { withoutLocale } from '@/lib/platform/i18n/locales';
import type { Crawl } from './crawl';
import type { Omission } from './download';

const SHOWN = 8;

const headings: Record<Omission, string> = {
  server: 'Pages that need a server, and the links to them',
  form: 'Forms',
  missing: 'Links that lead nowhere on the site itself',
};

/** Reduces an address to a pattern, so that one entry covers all events, languages or lab pages. */
const generalised = (address: string) =>
  withoutLocale(address.replace(/\?.*/, ''))
    .replace(/(?<=^\/rendering)\/.*/, '')
    .replace(/(?<=\/events\/)[\w-]+(?=[/.])/, '*');

export function summaryOf({ saved, leftOut }: Crawl, folder: string): string {
  const pages = [...saved.values()].filter(({ mediaType }) => mediaType === 'text/html').length;
  const omissions = Object.entries(headings).flatMap(([omission, heading]) => {
    const names = [...new Set([...leftOut[omission as Omission]].map(generalised))].sort();
    const more = names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '';
    return names.length > 0 ? [`  ${heading}: ${names.slice(0, SHOWN).join(', ')}${more}`] : [];
  });
  return [
    `Wrote ${pages} pages and ${saved.size - pages} other files to ${folder}.`,
    'Left out:',
    ...omissions,
    '  Calendar months before the first event and after the last',
    '  Scripts and their buttons, so seats and comments stay as they are now',
  ].join('\n');
}
