import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/platform/config/setup-error';

/** Lists an export's files, so that the next one can remove them and nothing else. */
const FILE_LIST = '.turnout-export';

/** Makes sure that `folder` exists, and is empty or holds an earlier export. */
export function prepareDestination(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new SetupError(
      `Cannot use ${folder} as a folder (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
  const names = readdirSync(folder);
  if (names.length > 0 && !names.includes(FILE_LIST))
    throw new SetupError(`${folder} holds other files; name an empty folder or an earlier export.`);
}

function removeEarlierExport(folder: string): void {
  const list = path.join(folder, FILE_LIST);
  const inside = path.resolve(folder) + path.sep;
  for (const name of existsSync(list) ? readFileSync(list, 'utf8').split('\n') : []) {
    // Also removes each parent folder that is now empty.
    for (let entry = path.resolve(folder, name); entry.startsWith(inside);) {
      rmSync(entry, { force: true, recursive: entry !== path.resolve(folder, name) });
      entry = path.dirname(entry);
      if (!existsSync(entry) || readdirSync(entry).length > 0) break;
    }
  }
}

/** Replaces the earlier export, if any, so that a deleted event does not linger. */
export function publish(staging: string, files: string[], folder: string): void {
  removeEarlierExport(folder);
  writeFileSync(path.join(folder, FILE_LIST), files.join('\n'));
  // Without this file, GitHub Pages hides the `_next` folder.
  writeFileSync(path.join(folder, '.nojekyll'), '');
  for (const name of readdirSync(staging))
    cpSync(path.join(staging, name), path.join(folder, name), { recursive: true });
}
