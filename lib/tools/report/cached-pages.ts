import type { GetStaticProps } from 'next';
import type { PrerenderManifest } from 'next/dist/build';
import type { BuildFolder } from './build-folder';
import type { RouteReport } from './schema';

/** What `liveProps` adds: a stamp lets a write expire the page, and a placeholder is no page. */
interface Marks {
  stamp?: unknown;
  placeholder?: true;
}

/**
 * The manifest has a revalidate time only for paths that were built. For a route without any, the
 * compiled data function is asked as the build would have asked it, which reads no database.
 */
async function askDataFunction(build: BuildFolder, file: string) {
  const load = process.getBuiltinModule('node:module').createRequire(build.path('package.json'));
  const page: { getStaticProps: GetStaticProps<Marks> } = await load(build.path(file));
  const result = await page.getStaticProps({ params: {}, revalidateReason: 'build' });
  return {
    revalidate: typeof result.revalidate === 'number' && result.revalidate,
    marks: 'props' in result ? result.props : {},
  };
}

function fallbackOf(entry?: PrerenderManifest['dynamicRoutes'][string]): RouteReport['fallback'] {
  if (!entry) return null;
  return entry.fallback === null ? 'blocking' : entry.fallback !== false;
}

/** Describes a page that has `getStaticProps`. Null for any other. */
export async function describeCachedPage(
  build: BuildFolder,
  { route, module, localised }: { route: string; module: string; localised: string[] },
) {
  const { routes, dynamicRoutes } = build.json<PrerenderManifest>('prerender-manifest.json');
  const built = Object.entries(routes).filter(([path, { srcRoute }]) =>
    srcRoute ? srcRoute === route : localised.includes(path),
  );
  const [first] = built;
  if (!first && !dynamicRoutes[route]) return null;

  const { revalidate, marks } = first
    ? {
        revalidate: first[1].initialRevalidateSeconds,
        marks: build.json<{ pageProps: Marks }>(`server/pages${first[0]}.json`).pageProps,
      }
    : await askDataFunction(build, module);
  const files = marks.placeholder ? [] : built.map(([path]) => `server/pages${path}`);
  return {
    strategy: revalidate || marks.stamp ? ('isr' as const) : ('ssg' as const),
    fallback: fallbackOf(dynamicRoutes[route]),
    revalidate,
    // The cache handler never serves a stamped page from the build.
    builtAhead: marks.stamp ? 0 : built.length,
    html: build.largest(files.map((file) => `${file}.html`)),
    data: build.largest(files.map((file) => `${file}.json`)),
  };
}
