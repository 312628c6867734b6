import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { z } from 'zod';
import { SetupError } from '@/lib/platform/config/setup-error';

/** The folder of a finished production build, usually `.next`. */
export class BuildFolder {
  private readonly sizes = new Map<string, number>();

  constructor(readonly folder: string) {}

  path(file: string): string {
    return path.resolve(/* turbopackIgnore: true */ this.folder, file);
  }

  has(file: string): boolean {
    return existsSync(this.path(file));
  }

  text(file: string): string {
    return this.bytes(file).toString();
  }

  json<T extends z.ZodType>(file: string, schema: T): z.output<T> {
    const text = this.text(file);
    try {
      return schema.parse(JSON.parse(text));
    } catch (error) {
      const [issue] = error instanceof z.ZodError ? error.issues : [];
      const cause = issue ? `has an unexpected "${issue.path.join('.')}"` : 'is not JSON';
      throw new SetupError(
        `The build in ${this.folder} is of an unknown kind: ${file} ${cause}. The report reads builds of Next.js 14, 15 and 16.`,
      );
    }
  }

  /** What a browser downloads of those `files` that end in `extension`. */
  total(files: string[], extension: string): number {
    return files
      .filter((file) => file.endsWith(extension))
      .reduce((sum, file) => sum + this.gzipped(file), 0);
  }

  /** Null if none of them exists. */
  largest(files: string[]): number | null {
    const sizes = files.filter((file) => this.has(file)).map((file) => this.gzipped(file));
    return sizes.length > 0 ? sizes.reduce((a, b) => Math.max(a, b)) : null;
  }

  gzipped(file: string): number {
    const size = this.sizes.get(file) ?? gzipSync(this.bytes(file)).length;
    this.sizes.set(file, size);
    return size;
  }

  private bytes(file: string): Buffer {
    if (!this.has(file))
      throw new SetupError(`The build in ${this.folder} lacks ${file}; build the app again.`);
    return readFileSync(this.path(file));
  }
}
