import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/platform/config/setup-error';
import { BuildFolder } from './build-folder';
import { readConfig } from './manifests';

/** Next writes this file last. */
const FINISHED = 'export-marker.json';
const DEEPEST = 3;

const holds = (folder: string, ...files: string[]) =>
  files.some((file) => existsSync(path.join(folder, file)));

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !['node_modules', '.git'].includes(entry.name))
      .map(({ name }) => path.join(folder, name));
  } catch {
    return [];
  }
}

/** Every folder that Next has written to, whether by `next build` or by `next dev`. */
function outputFolders(folder: string, depth = 0): string[] {
  if (holds(folder, FINISHED, 'BUILD_ID', 'build-manifest.json', 'dev/build-manifest.json'))
    return [folder];
  if (depth === DEEPEST) return [];
  return subfolders(folder).flatMap((inner) => outputFolders(inner, depth + 1));
}

function explainAbsence(dir: string, outputs: string[]): string {
  const [nested] = outputs.filter((folder) => holds(folder, FINISHED));
  const own = outputs.filter((folder) => [folder, path.dirname(folder)].includes(dir));
  if (own.some((folder) => holds(folder, 'dev', 'static/development')))
    return `${dir} holds only a development build, whose sizes say nothing; run "next build" there.`;
  if (own.length > 0)
    return `The build in ${own[0]} is unfinished, or from a Next.js before 14; run "next build" again.`;
  const hint = nested ? ` If you mean the one in ${nested}, name that folder.` : '';
  return `There is no finished build in ${dir}; run "npm run build" there.${hint}`;
}

/**
 * The build of the app in `project`, which may also be the build's own folder. Reading `distDir`
 * from next.config.js would run the app's code, so each build is asked for the one it was made with.
 */
export function findBuild(project: string): BuildFolder {
  const dir = path.resolve(project);
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new SetupError(`${dir} is not a folder; name the folder of a built Next.js app.`);

  const usual = path.join(dir, '.next');
  // The search follows no links, and `.next` may be one.
  const outputs = [...new Set([...outputFolders(usual, DEEPEST), ...outputFolders(dir)])];
  const builtAt = (build: BuildFolder) => statSync(build.path(FINISHED)).mtimeMs;
  const isOfThisApp = (build: BuildFolder) =>
    [dir, usual].includes(build.folder) ||
    (build.has('required-server-files.json') &&
      path.resolve(dir, readConfig(build).distDir) === build.folder);

  // A change of `distDir` leaves the earlier build behind.
  const [newest] = outputs
    .map((folder) => new BuildFolder(folder))
    .filter((build) => build.has(FINISHED) && isOfThisApp(build))
    .sort((a, b) => builtAt(b) - builtAt(a));
  if (!newest) throw new SetupError(explainAbsence(dir, outputs));
  return newest;
}
