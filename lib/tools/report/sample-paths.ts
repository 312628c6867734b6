import type { Build } from './read-build';
import { pathOf } from './schema';

/** Keeps one path for each page: the first that it is offered. */
export class SamplePaths {
  /** By route, in the order of arrival. Iterating over it also reaches what is added meanwhile. */
  readonly byRoute = new Map<string, string>();
  private readonly patterns: { page: string; pattern: RegExp }[];

  constructor(private readonly build: Build) {
    this.patterns = build.manifests.routing.dynamicRoutes.map(({ page, regex }) => ({
      page,
      pattern: new RegExp(regex),
    }));
  }

  /** Whether any page answers `path`, which may have a language and a query, but no `basePath`. */
  offer(path: string): boolean {
    const route = this.routeOf(path);
    if (route && !this.byRoute.has(route)) this.byRoute.set(route, path);
    return Boolean(route);
  }

  /** Routes without parameters, and the first path that the build rendered of each other one. */
  offerBuilt(): void {
    const { i18n } = this.build.manifests.routing;
    const defaultPrefix = `/${i18n?.defaultLocale}/`;
    for (const { route, paths } of this.build.routes) {
      const bare = pathOf(route).replace(/\/\[\[\.\.\.[^/]+$/, '') || '/';
      const built = paths.find((path) => path.startsWith(defaultPrefix)) ?? paths[0];
      if (!bare.includes('[')) this.offer(bare);
      else if (built) this.offer(encodeURI(i18n ? built.replace(defaultPrefix, '/') : built));
    }
  }

  private routeOf(address: string): string | undefined {
    const segments = address
      .replace(/[?#].*/, '')
      .split('/')
      .filter(Boolean);
    if (this.build.manifests.routing.i18n?.locales.includes(segments[0] ?? '')) segments.shift();
    const path = `/${segments.join('/')}`;
    const named = (name?: string) => this.build.routes.find(({ route }) => pathOf(route) === name);
    const row = named(path) ?? named(this.patterns.find(({ pattern }) => pattern.test(path))?.page);
    // An API route may act on a GET, so none is ever asked.
    return row?.strategy === 'api' || ['/404', '/500'].includes(path) ? undefined : row?.route;
  }
}
