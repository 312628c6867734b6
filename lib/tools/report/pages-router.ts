import type { BuildManifest } from 'next/dist/server/get-page-files';
import { locales } from '@/lib/platform/i18n/locales';
import { BuildFolder } from './build-folder';
import { describeCachedPage } from './cached-pages';
import { nothingBuilt, type RouteReport } from './schema';

const START_SCRIPT = '../public/start-page.js';
const notRoutes = ['/_app', '/_document', '/_error'];

/** Every route of a Pages Router build: the pages by name, then the API routes. */
export async function readPagesRouter(project: string): Promise<RouteReport[]> {
  const build = new BuildFolder(project);
  const { pages, lowPriorityFiles } = build.json<BuildManifest>('build-manifest.json');
  const modules = build.json<Record<string, string>>('server/pages-manifest.json');

  async function describePage(route: string): Promise<RouteReport> {
    // The polyfills are left out: only browsers without modules fetch them.
    const assets = [...pages['/_app'], ...(pages[route] ?? []), ...lowPriorityFiles, START_SCRIPT];
    const page = {
      route,
      strategy: 'ssr' as const,
      ...nothingBuilt,
      firstLoadJs: build.total(assets, '.js'),
      css: build.total(assets, '.css'),
    };

    const localised = locales.map((locale) => `/${locale}${route === '/' ? '' : route}`);
    const cached = await describeCachedPage(build, {
      route,
      module: `server/${modules[route]}`,
      localised,
    });
    if (cached) return { ...page, ...cached };

    const files = localised
      .map((path) => `server/${modules[path]}`)
      .filter((file) => file.endsWith('.html'));
    if (files.length === 0) return page;
    return { ...page, strategy: 'static', builtAhead: files.length, html: build.largest(files) };
  }

  const pageRoutes = Object.keys(pages).filter((route) => !notRoutes.includes(route));
  const apiRoutes = Object.keys(modules).filter((route) => route.startsWith('/api/'));
  return [
    ...(await Promise.all(pageRoutes.sort().map(describePage))),
    ...apiRoutes.sort().map((route) => ({ route, strategy: 'api' as const, ...nothingBuilt })),
  ];
}
