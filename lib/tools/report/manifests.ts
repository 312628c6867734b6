import { z } from 'zod';
import type { BuildFolder } from './build-folder';

// All that the report reads of Next's manifests. They are no public interface of Next, so each is
// checked, and a build that differs is refused instead of being misread.

const files = z.array(z.string());
const names = z.record(z.string(), z.string());

const assets = z.object({ pages: z.record(z.string(), files), lowPriorityFiles: files });

const prerendered = z.object({
  version: z.literal(4),
  routes: z.record(
    z.string(),
    z.object({
      srcRoute: z.string().nullish(),
      initialRevalidateSeconds: z.union([z.number(), z.literal(false)]).default(false),
    }),
  ),
  dynamicRoutes: z.record(
    z.string(),
    z.object({ fallback: z.union([z.string(), z.literal(false)]).nullish() }),
  ),
  notFoundRoutes: files,
});

const routing = z.object({
  version: z.literal(3),
  basePath: z.string(),
  i18n: z.object({ locales: files, defaultLocale: z.string() }).nullish(),
  /** In the order in which Next tries them. */
  dynamicRoutes: z.array(z.object({ page: z.string(), regex: z.string() })),
});

/** Only Turbopack writes this, in later releases of Next 16. */
const bundleStats = z.array(z.object({ route: z.string(), firstLoadChunkPaths: files }));

const serverFiles = z.object({
  config: z.object({ distDir: z.string(), trailingSlash: z.boolean().default(false) }),
});

export const readConfig = (build: BuildFolder) =>
  build.json('required-server-files.json', serverFiles).config;

export function readManifests(build: BuildFolder) {
  const optional = <T extends z.ZodType>(file: string, schema: T) =>
    build.has(file) ? build.json(file, schema) : null;
  return {
    prerendered: build.json('prerender-manifest.json', prerendered),
    routing: build.json('routes-manifest.json', routing),
    assets: build.json('build-manifest.json', assets),
    modules: build.json('server/pages-manifest.json', names),
    appRoutes: optional('app-path-routes-manifest.json', names) ?? {},
    bundleStats: optional('diagnostics/route-bundle-stats.json', bundleStats) ?? [],
  };
}
export type Manifests = ReturnType<typeof readManifests>;
