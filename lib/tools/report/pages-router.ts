import type { BuildFolder } from './build-folder';
import { cachingOf, fileOf, inEveryLocale } from './cached-pages';
import type { Manifests } from './manifests';
import { isUnder, nothingBuilt, type BuiltRoute } from './schema';

const notRoutes = ['/_app', '/_document', '/_error'];

function describePage(route: string, build: BuildFolder, manifests: Manifests): BuiltRoute {
  const { pages, lowPriorityFiles } = manifests.assets;
  // The polyfills are left out: only browsers without modules fetch them.
  const assets = [...new Set([pages['/_app'] ?? [], pages[route] ?? [], lowPriorityFiles].flat())];
  const page: BuiltRoute = {
    route,
    strategy: 'ssr',
    ...nothingBuilt,
    firstLoadJs: build.total(assets, '.js'),
    css: build.total(assets, '.css'),
    assets,
    paths: [],
  };

  const caching = cachingOf(route, manifests);
  if (caching) {
    const files = caching.paths.map((path) => `server/pages${fileOf(path)}`);
    return {
      ...page,
      ...caching,
      builtAhead: files.length,
      html: build.largest(files.map((file) => `${file}.html`)),
      data: build.largest(files.map((file) => `${file}.json`)),
    };
  }

  const files = [
    ...new Set(inEveryLocale(route, manifests).map((path) => `server/${manifests.modules[path]}`)),
  ].filter((file) => file.endsWith('.html') && build.has(file));
  if (files.length === 0) return page;
  return { ...page, strategy: 'static', builtAhead: files.length, html: build.largest(files) };
}

export function readPagesRouter(build: BuildFolder, manifests: Manifests): BuiltRoute[] {
  const isApi = (route: string) => isUnder(route, '/api');
  const pages = Object.keys(manifests.assets.pages).filter(
    (route) => !notRoutes.includes(route) && !isApi(route),
  );
  const apiRoutes = Object.keys(manifests.modules).filter(isApi);
  return [
    ...pages.sort().map((route) => describePage(route, build, manifests)),
    ...apiRoutes.sort().map(apiRoute),
  ];
}

export function apiRoute(route: string): BuiltRoute {
  return { route, strategy: 'api', ...nothingBuilt, assets: [], paths: [] };
}
