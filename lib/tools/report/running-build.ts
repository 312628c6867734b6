import { appRoot } from '@/lib/platform/config/settings';
import { readPagesRouter } from './pages-router';
import type { RouteReport } from './schema';

let pages: RouteReport[] | undefined;

/** The pages of the build that this server runs, read once. Null in development. */
export async function routesOfRunningBuild(): Promise<RouteReport[] | null> {
  if (process.env.NODE_ENV === 'development') return null;
  pages ??= (await readPagesRouter(appRoot())).filter(({ strategy }) => strategy !== 'api');
  return pages;
}
