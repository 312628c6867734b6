import { runInNewContext } from 'node:vm';
import type { PrerenderManifest } from 'next/dist/build';
import type { BuildManifest } from 'next/dist/server/get-page-files';
import { BuildFolder } from './build-folder';
import { nothingBuilt, type RouteReport } from './schema';

interface ClientManifest {
  entryJSFiles: Record<string, string[]>;
  entryCSSFiles: Record<string, { path: string }[]>;
}

/** This manifest is a script that fills a global. */
function assetsOf(build: BuildFolder, page: string): string[] {
  const globals = { process: { env: {} }, __RSC_MANIFEST: {} as Record<string, ClientManifest> };
  runInNewContext(build.text(`server/app${page}_client-reference-manifest.js`), globals);
  return Object.values(globals.__RSC_MANIFEST).flatMap(({ entryJSFiles, entryCSSFiles }) => [
    ...Object.values(entryJSFiles).flat(),
    ...Object.values(entryCSSFiles).flatMap((files) => files.map(({ path }) => path)),
  ]);
}

/** The pages of an App Router build, named `app:/path` to tell them from the site's. */
export function readAppRouter(project: string): RouteReport[] {
  const build = new BuildFolder(project);
  const { rootMainFiles } = build.json<BuildManifest>('build-manifest.json');
  const { routes } = build.json<PrerenderManifest>('prerender-manifest.json');
  const pages = Object.entries(build.json<Record<string, string>>('app-path-routes-manifest.json'));

  return pages
    .filter(([page, route]) => page.endsWith('/page') && !route.startsWith('/_'))
    .map(([page, route]): RouteReport => {
      const assets = [...rootMainFiles, ...assetsOf(build, page)];
      const row = {
        route: `app:${route}`,
        strategy: 'ssr' as const,
        ...nothingBuilt,
        firstLoadJs: build.total(assets, '.js'),
        css: build.total(assets, '.css'),
      };
      const revalidate = routes[route]?.initialRevalidateSeconds;
      if (revalidate === undefined) return row;

      const file = `server/app${route === '/' ? '/index' : route}`;
      const { postponed } = build.json<{ postponed?: string }>(`${file}.meta`);
      return {
        ...row,
        strategy: postponed ? 'ppr' : revalidate ? 'isr' : 'static',
        revalidate,
        builtAhead: 1,
        html: build.largest([`${file}.html`]),
        data: build.largest([`${file}.rsc`]),
      };
    });
}
