import type { GetStaticProps } from 'next';
import { z } from 'zod';
import { fileOf } from './cached-pages';
import { readBuild, type Build } from './read-build';
import type { BuildFolder } from './build-folder';
import type { BuiltRoute } from './schema';

/** No page loads these: lib/tools/bundle/start-script.js has added them to the build manifest. */
const MERGED = /_(ssg|clientMiddleware)Manifest\.js$/;

/** What `liveProps` adds: a stamp lets a write expire the page, and a placeholder is no page. */
const marks = z.object({ stamp: z.unknown().optional(), placeholder: z.boolean().optional() });

/** Calls a compiled data function as the build would have called it, which reads no database. */
async function askDataFunction({ folder, manifests }: Build, route: string) {
  const load = process.getBuiltinModule('node:module').createRequire(folder.path('package.json'));
  const page: { getStaticProps: GetStaticProps } = await load(
    folder.path(`server/${manifests.modules[route]}`),
  );
  const result = await page.getStaticProps({ params: {}, revalidateReason: 'build' });
  return {
    revalidate: typeof result.revalidate === 'number' && result.revalidate,
    pageProps: marks.parse('props' in result ? await result.props : {}),
  };
}

async function describeCachedPage(page: BuiltRoute, build: Build): Promise<BuiltRoute> {
  const [path] = page.paths;
  const { revalidate, pageProps } = path
    ? {
        revalidate: page.revalidate,
        ...build.folder.json(`server/pages${fileOf(path)}.json`, z.object({ pageProps: marks })),
      }
    : await askDataFunction(build, page.route);
  return {
    ...page,
    strategy: revalidate || pageProps.stamp ? 'isr' : 'ssg',
    revalidate,
    unknown: undefined,
    // The cache handler never serves a stamped page from the build.
    builtAhead: pageProps.stamp ? 0 : page.builtAhead,
    ...(pageProps.placeholder && { html: null, data: null }),
  };
}

/** Turnout's own build, of which more is known than its manifests say. */
export async function readOwnBuild(folder: BuildFolder): Promise<Build> {
  const build = readBuild(folder);
  const routes = build.routes.map((route) => {
    if (route.strategy === 'api') return route;
    const assets = route.assets.filter((file) => !MERGED.test(file));
    const page = { ...route, assets, firstLoadJs: folder.total(assets, '.js') };
    return ['ssg', 'isr'].includes(page.strategy) ? describeCachedPage(page, build) : page;
  });
  return { ...build, routes: await Promise.all(routes) };
}
