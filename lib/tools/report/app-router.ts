import { z } from 'zod';
import type { BuildFolder } from './build-folder';
import { cachingOf, fileOf } from './cached-pages';
import type { Manifests } from './manifests';
import { apiRoute } from './pages-router';
import { nothingBuilt, type BuiltRoute } from './schema';

const meta = z.object({ postponed: z.string().optional() });

/** The build's scripts and styles that a rendered page names, without the polyfills. */
function assetsIn(html: string): string[] {
  const tags = html.match(/<script [^>]+>|<link [^>]*rel="stylesheet"[^>]*>/g) ?? [];
  const files = tags
    .filter((tag) => !tag.includes('noModule'))
    .flatMap((tag) => /(?:src|href)="[^"]*\/_next\/(static\/[^"?]+)/.exec(tag)?.[1] ?? []);
  return [...new Set(files.map(decodeURIComponent))];
}

/**
 * Which client components a page loads is decided as it renders. So its size comes from HTML that
 * the build rendered whole, or from Turbopack's own list. Without either it is unknown.
 */
function describePage(route: string, build: BuildFolder, manifests: Manifests): BuiltRoute {
  const caching = cachingOf(route, manifests);
  const paths = caching?.paths ?? [];
  // The shell of a partly prerendered route is stored under the route's own name.
  const files = (caching && paths.length === 0 ? [route] : paths)
    .map((path) => `server/app${fileOf(path)}`)
    .filter((file) => build.has(`${file}.html`));
  const [first] = files;
  const isPartial = !!first && !!build.json(`${first}.meta`, meta).postponed;

  const rendered = first ? assetsIn(build.text(`${first}.html`)) : null;
  const listed = manifests.bundleStats
    .find((entry) => entry.route === route)
    ?.firstLoadChunkPaths.map((file) =>
      file.replaceAll('\\', '/').replace(/^.*\/static\//, 'static/'),
    );
  const scripts = rendered && !isPartial ? rendered : listed;
  const styles = rendered?.filter((file) => file.endsWith('.css'));
  const unknown = [
    ...(isPartial ? [] : (caching?.unknown ?? [])),
    ...(scripts ? [] : ['firstLoadJs' as const]),
    ...(styles ? [] : ['css' as const]),
  ];

  const isPlainFile = caching?.strategy === 'ssg' && caching.fallback === null;
  return {
    route: `app:${route}`,
    ...nothingBuilt,
    ...caching,
    strategy: isPartial ? 'ppr' : isPlainFile ? 'static' : (caching?.strategy ?? 'ssr'),
    builtAhead: paths.length,
    firstLoadJs: scripts ? build.total(scripts, '.js') : null,
    css: styles ? build.total(styles, '.css') : null,
    html: build.largest(files.map((file) => `${file}.html`)),
    data: build.largest(files.map((file) => `${file}.rsc`)),
    unknown: unknown.length > 0 ? unknown : undefined,
    assets: [...new Set([...(scripts ?? []), ...(styles ?? [])])],
    paths,
  };
}

export function readAppRouter(build: BuildFolder, manifests: Manifests): BuiltRoute[] {
  // Parallel routes give one address several pages.
  const routesOf = (kind: string) => {
    const entries = Object.entries(manifests.appRoutes).filter(([file]) => file.endsWith(kind));
    const routes = new Set(entries.map(([, route]) => route));
    return [...routes].filter((route) => !['/_not-found', '/_global-error'].includes(route)).sort();
  };
  return [
    ...routesOf('/page').map((route) => describePage(route, build, manifests)),
    ...routesOf('/route').map((route) => apiRoute(`app:${route}`)),
  ];
}
