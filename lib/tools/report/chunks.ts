import type { Build } from './read-build';
import type { BuiltRoute } from './schema';

export interface Chunk {
  file: string;
  /** Gzipped. */
  bytes: number;
  /** The other pages that load it. A visitor who has been to one of them has it already. */
  sharedWith: string[];
}

/** The scripts and styles behind a page's sizes, the largest first. */
export function chunksOf(page: BuiltRoute, { folder, routes }: Build): Chunk[] {
  return page.assets
    .map((file) => ({
      file: file.replace(/^\.\.\//, ''),
      bytes: folder.gzipped(file),
      sharedWith: routes
        .filter(({ route, assets }) => route !== page.route && assets.includes(file))
        .map(({ route }) => route),
    }))
    .sort((a, b) => b.bytes - a.bytes);
}
