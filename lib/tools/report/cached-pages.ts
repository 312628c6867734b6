import type { Manifests } from './manifests';
import type { BuiltRoute } from './schema';

/** A path as it is, and in each of the app's languages. */
export function inEveryLocale(path: string, { routing }: Manifests): string[] {
  const locales = routing.i18n?.locales ?? [];
  return [path, ...locales.map((locale) => `/${locale}${path === '/' ? '' : path}`)];
}

/** The name of a rendered path's files, without the extension. */
export const fileOf = (path: string) =>
  path === '/' ? '/index' : /^\/index(\/|$)/.test(path) ? `/index${path}` : path;

type Caching = Pick<BuiltRoute, 'strategy' | 'fallback' | 'revalidate' | 'unknown' | 'paths'>;

/** How a route of either router is cached. Null if Next keeps no rendered copy of it. */
export function cachingOf(route: string, manifests: Manifests): Caching | null {
  const { routes, dynamicRoutes, notFoundRoutes } = manifests.prerendered;
  const localised = inEveryLocale(route, manifests);
  const built = Object.entries(routes).filter(([path, { srcRoute }]) =>
    srcRoute ? srcRoute === route : localised.includes(path),
  );
  const dynamic = dynamicRoutes[route];
  if (built.length === 0 && !dynamic) return null;

  const fallback = dynamic
    ? dynamic.fallback !== false && (!!dynamic.fallback || 'blocking')
    : null;
  // A data function returns its time with each result, so without a result none is recorded.
  if (built.length === 0)
    return { strategy: 'ssg', fallback, revalidate: null, unknown: ['revalidate'], paths: [] };

  const times = built.flatMap(([, entry]) => entry.initialRevalidateSeconds || []);
  const revalidate = times.length > 0 && Math.min(...new Set(times));
  const paths = built.map(([path]) => path).filter((path) => !notFoundRoutes.includes(path));
  return { strategy: revalidate ? 'isr' : 'ssg', fallback, revalidate, paths };
}
