import { siteAddress } from '@/lib/platform/http/site-link';
import { locales, localPath } from '@/lib/platform/i18n/locales';

/** Closed to crawlers: personal pages, and search, which has an address for every query. */
const closed = ['/dashboard', '/tickets/', '/retry/', '/search'];

export function robots(): string {
  const paths = locales.flatMap((locale) => closed.map((path) => localPath(locale, path)));
  return [
    'User-agent: *',
    ...['/api/', ...paths].map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${siteAddress('/sitemap.xml')}`,
    '',
  ].join('\n');
}
