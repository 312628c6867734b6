import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { SetupError } from '@/lib/platform/config/setup-error';

/** The `.next` folder of a finished production build. */
export class BuildFolder {
  private readonly sizes = new Map<string, number>();

  constructor(private readonly project: string) {
    // Next writes this file last.
    if (!this.has('export-marker.json'))
      throw new SetupError(`There is no finished build in ${project}; run "npm run build" there.`);
  }

  path(file: string): string {
    return path.resolve(/* turbopackIgnore: true */ this.project, '.next', file);
  }

  has(file: string): boolean {
    return existsSync(this.path(file));
  }

  text(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  json<T>(file: string): T {
    return JSON.parse(this.text(file));
  }

  /** What a browser downloads of those `files` that end in `extension`, each counted once. */
  total(files: string[], extension: string): number {
    return [...new Set(files)]
      .filter((file) => file.endsWith(extension))
      .reduce((sum, file) => sum + this.gzipped(file), 0);
  }

  /** Null if none of them exists. */
  largest(files: string[]): number | null {
    const sizes = files.filter((file) => this.has(file)).map((file) => this.gzipped(file));
    return sizes.length > 0 ? Math.max(...sizes) : null;
  }

  private gzipped(file: string): number {
    const size = this.sizes.get(file) ?? gzipSync(readFileSync(this.path(file))).length;
    this.sizes.set(file, size);
    return size;
  }
}
