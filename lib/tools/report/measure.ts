import { setTimeout } from 'node:timers/promises';
import { SetupError } from '@/lib/platform/config/setup-error';
import { fetchPage } from './fetch-page';
import { readConfig } from './manifests';
import type { Build } from './read-build';
import { SamplePaths } from './sample-paths';
import type { BuiltRoute, Measurement } from './schema';

const unanswered = { status: null, firstByteMs: null, cache: null, html: null, data: null };

interface Options {
  /** Where the app runs, with or without its `basePath`. */
  url: string;
  /** These go before any path that is found otherwise. */
  paths?: string[];
  skip?(route: string): boolean;
}

function rootOf(url: string, basePath: string): string {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new SetupError(`"${url}" is not an address such as http://localhost:3000.`);
  const { origin, pathname } = new URL(url);
  const root = origin + pathname.replace(/\/$/, '');
  return root.endsWith(basePath) ? root : root + basePath;
}

/** The first request loads the page's code and fills its cache, so the second one is measured. */
async function visitTwice(root: string, path: string) {
  const { next, measurement } = await fetchPage(root + path);
  // Behind a skeleton, only the request for its data has the page generated.
  if (next?.isFallback) {
    const prefix = next.locale && !path.startsWith(`/${next.locale}/`) ? `/${next.locale}` : '';
    await fetchPage(
      `${root}/_next/data/${next.buildId}${prefix}${path.replace(/\/?(\?|$)/, '.json$1')}`,
    );
  }
  // Next stores a page only after it has sent it.
  if (measurement.cache === 'MISS') await setTimeout(100);
  return fetchPage(root + path);
}

/**
 * Asks the running app for one path of each page, one request at a time. A route with parameters
 * gets a path that the build rendered, or else one that another page links to.
 */
export async function measure(build: Build, { url, paths = [], skip }: Options) {
  const { basePath } = build.manifests.routing;
  const root = rootOf(url, basePath);
  const { trailingSlash } = readConfig(build.folder);
  const samples = new SamplePaths(build);
  for (const path of paths) {
    const inApp = path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path;
    if (!path.startsWith('/') || !samples.offer(inApp))
      throw new SetupError(`No page of this build has the path ${path}.`);
  }
  samples.offerBuilt();

  const results = new Map<string, Measurement>();
  const buildIds = new Set<string>();
  for (const [route, sample] of samples.byRoute) {
    if (skip?.(route)) continue;
    const path = sample.replace(/\/?(\?|$)/, trailingSlash ? '/$1' : '$1');
    const page = await visitTwice(root, path).catch((error: Error & { cause?: Error }) => {
      if (results.size > 0 || error.name === 'TimeoutError') return null;
      throw new SetupError(`Nothing answers at ${root} (${error.cause?.message}); start the app.`);
    });
    results.set(route, { path: basePath + path || '/', ...(page?.measurement ?? unanswered) });
    if (page?.next) buildIds.add(page.next.buildId);
    for (const link of page?.links ?? [])
      if (link.startsWith(`${root}/`)) samples.offer(link.slice(root.length));
  }

  const routes = build.routes.map((row): BuiltRoute => {
    const measured = results.get(row.route);
    if (!measured) return row;
    return { ...row, html: row.html ?? measured.html, data: row.data ?? measured.data, measured };
  });
  const isOtherBuild = buildIds.size > 0 && !buildIds.has(build.folder.text('BUILD_ID').trim());
  return { routes, isOtherBuild };
}
