import { untilEventsChange } from '@/lib/features/events/cache';
import { findAccount } from '@/lib/features/accounts/queries';
import { eventsInOrder } from '@/lib/features/events/in-order';
import { eventPath, listNames, listPath } from '@/lib/features/events/paths';
import { guideSlugs } from '@/lib/features/guides/queries';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteAddress, siteLink } from '@/lib/platform/http/site-link';
import { offeredLocales } from '@/lib/platform/site/languages';
import { pathIn, sitePagePath } from '@/lib/platform/site/paths';
import { site, writtenPages } from '@/lib/platform/site/store';
import { toIso } from '@/lib/platform/time/clock-time';
import { feedLimits } from './limits';
import { element, xmlDocument } from './xml';

interface ListedPage {
  path: string;
  changedAt?: Date;
}

const xmlns = 'http://www.sitemaps.org/schemas/sitemap/0.9';

async function findPages(): Promise<ListedPage[]> {
  const eventPages: ListedPage[] = [];
  const paths = new Set(['/', '/events', '/calendar', '/contact', '/guides']);
  const owners = new Set<string>();
  for (const name of listNames) paths.add(listPath(name));
  for (const slug of guideSlugs()) paths.add(`/guides/${slug}`);
  for (const { name } of writtenPages()) paths.add(sitePagePath(name));

  for await (const event of eventsInOrder({ listed: true })) {
    eventPages.push({ path: eventPath(event.slug), changedAt: event.updatedAt });
    for (const key of event.topicKeys) paths.add(`/topics/${key}`);
    if (event.series) paths.add(`/series/${event.series.id}`);
    owners.add(event.ownerId);
  }
  for (const id of owners) {
    const account = await findAccount(id);
    if (account) paths.add(`/organisers/${account.handle}`);
  }
  return [...paths].map((path): ListedPage => ({ path })).concat(eventPages);
}

const allPages = () => untilEventsChange('sitemap', findPages);

function urlsOf({ path, changedAt }: ListedPage) {
  const versions = offeredLocales().map((hreflang) => ({
    hreflang,
    href: siteLink(hreflang, pathIn(hreflang, path, site())),
  }));
  const shared = [
    ...(changedAt ? [element('lastmod', {}, toIso(changedAt))] : []),
    ...versions.map((version) => element('xhtml:link', { rel: 'alternate', ...version })),
  ];
  return versions.map(({ href }) => element('url', {}, [element('loc', {}, href), ...shared]));
}

/** Parts count from 1. */
export async function sitemapPart(part: number, size = feedLimits.sitemapPages): Promise<string> {
  const pages = part >= 1 ? (await allPages()).slice((part - 1) * size, part * size) : [];
  if (pages.length === 0) throw new Refusal(404, 'feed_not_found');
  const attributes = { xmlns, 'xmlns:xhtml': 'http://www.w3.org/1999/xhtml' };
  return xmlDocument(element('urlset', attributes, pages.flatMap(urlsOf)));
}

/** Every public page or, where there are more than `size`, an index of the parts. */
export async function sitemap(size = feedLimits.sitemapPages): Promise<string> {
  const length = Math.ceil((await allPages()).length / size);
  if (length === 1) return sitemapPart(1, size);
  const parts = Array.from({ length }, (_, n) =>
    element('sitemap', {}, [element('loc', {}, siteAddress(`/sitemap-${n + 1}.xml`))]),
  );
  return xmlDocument(element('sitemapindex', { xmlns }, parts));
}
