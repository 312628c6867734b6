import type { Socket } from 'node:net';
import path from 'node:path';
import { processWide } from '@/lib/platform/config/process-wide';
import { appRoot } from '@/lib/platform/config/settings';
import { areasOf } from './areas';
import { BuildFolder } from './build-folder';
import { chunksOf } from './chunks';
import { measure } from './measure';
import { readOwnBuild } from './own-build';
import type { Build } from './read-build';
import { routeReport, type BuiltRoute } from './schema';

/** However many people ask for the table, the server measures itself no more often. */
const MEASURE_EVERY_MS = 60_000;

const state = processWide('runningBuild', () => ({
  build: null as Build | null,
  measuring: null as Promise<BuiltRoute[]> | null,
}));

/** The build that this server runs, read once. Null in development. */
export async function runningBuild(): Promise<Build | null> {
  if (process.env.NODE_ENV === 'development') return null;
  const folder = path.join(/* turbopackIgnore: true */ appRoot(), '.next');
  return (state.build ??= await readOwnBuild(new BuildFolder(folder)));
}

/** The address is that of the connection itself, so no header can lead the requests elsewhere. */
async function measureSelf(build: Build, { localAddress = '', localPort }: Socket) {
  const url = `http://${localAddress.includes(':') ? `[${localAddress}]` : localAddress}:${localPort}`;
  try {
    // The table's own page would wait for this very measurement.
    return (await measure(build, { url, skip: (route) => route === '/rendering/build' })).routes;
  } catch {
    return build.routes;
  } finally {
    setTimeout(() => (state.measuring = null), MEASURE_EVERY_MS).unref();
  }
}

/** The pages of the running build, measured on the server that `socket` reached. */
export async function buildTable(socket: Socket, chunksFor: unknown) {
  const build = await runningBuild();
  if (!build) return null;
  const routes = await (state.measuring ??= measureSelf(build, socket));
  const pages = routes.filter(({ strategy }) => strategy !== 'api');
  const areaOf = areasOf(pages);
  const chosen = pages.find(({ route }) => route === chunksFor);
  return {
    pages: pages.map(({ unknown, ...page }) => ({
      ...routeReport.parse(page),
      area: areaOf(page.route),
    })),
    chosen: chosen ? { route: chosen.route, chunks: chunksOf(chosen, build) } : null,
  };
}
export type BuildTable = NonNullable<Awaited<ReturnType<typeof buildTable>>>;
