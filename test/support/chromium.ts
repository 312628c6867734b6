import { existsSync } from 'node:fs';
import path from 'node:path';

/** CHROMIUM_BINARY, or a Chromium on the PATH. Without either, a tool looks for its own. */
export function chromiumPath(): string | undefined {
  const candidates = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
    );
  return process.env.CHROMIUM_BINARY || candidates.find((file) => existsSync(file));
}
