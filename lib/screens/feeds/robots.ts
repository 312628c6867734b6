import { siteAddress } from '@/lib/platform/http/site-link';
import { localPath } from '@/lib/platform/i18n/locales';
import { servedLocales } from '@/lib/platform/site/languages';

/** Closed to crawlers: personal pages, and search, which has an address for every query. */
const closed = [
  '/dashboard',
  '/tickets/',
  '/rsvp/',
  '/feedback/',
  '/following/',
  '/retry/',
  '/search',
];

export function robots(): string {
  const paths = servedLocales().flatMap((locale) => closed.map((path) => localPath(locale, path)));
  return [
    'User-agent: *',
    ...['/api/', ...paths].map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${siteAddress('/sitemap.xml')}`,
    '',
  ].join('\n');
}
