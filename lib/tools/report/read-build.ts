import { readAppRouter } from './app-router';
import type { BuildFolder } from './build-folder';
import { readManifests, type Manifests } from './manifests';
import { readPagesRouter } from './pages-router';
import type { BuiltRoute } from './schema';

export interface Build {
  folder: BuildFolder;
  manifests: Manifests;
  /** The pages by name, then the API routes. */
  routes: BuiltRoute[];
}

/** Describes the build of any app. It only reads files, and runs none of them. */
export function readBuild(folder: BuildFolder): Build {
  const manifests = readManifests(folder);
  const routes = [...readPagesRouter(folder, manifests), ...readAppRouter(folder, manifests)];
  routes.sort((a, b) => Number(a.strategy === 'api') - Number(b.strategy === 'api'));
  return { folder, manifests, routes };
}
