import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { appRoot } from '@/lib/platform/config/settings';
import { SetupError } from '@/lib/platform/config/setup-error';

const sourceFolders = ['components', 'data', 'lib', 'pages', 'public', 'styles'];
const sourceFiles = ['instrumentation.ts', 'proxy.ts', 'next.config.js', 'package-lock.json'];

const inRoot = (...segments: string[]) => path.join(appRoot(), ...segments);

function sources(): string[] {
  const nested = sourceFolders.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((file) =>
      path.join(folder, file),
    ),
  );
  return [...sourceFiles, ...nested]
    .filter(
      (file) =>
        !file.includes('.test.') && statSync(inRoot(file), { throwIfNoEntry: false })?.isFile(),
    )
    .sort();
}

function fingerprint(): string {
  const hash = createHash('sha256');
  for (const file of sources()) hash.update(file).update(readFileSync(inRoot(file)));
  return hash.digest('hex');
}

const fingerprintFile = () => inRoot('.next', 'turnout-sources');

/** Whether the build on disk was made from the sources as they are now. */
export function isBuildCurrent(): boolean {
  const built = statSync(inRoot('.next', 'BUILD_ID'), { throwIfNoEntry: false });
  // Next writes this file last, so without it the build was interrupted.
  if (!built || !existsSync(inRoot('.next', 'export-marker.json'))) return false;
  if (existsSync(fingerprintFile()))
    return readFileSync(fingerprintFile(), 'utf8') === fingerprint();
  // A plain `next build` leaves no fingerprint.
  return sources().every((file) => statSync(inRoot(file)).mtimeMs <= built.mtimeMs);
}

export async function build(): Promise<void> {
  console.log('Building the site. This is needed once, and takes about a minute…');
  const builtFrom = fingerprint();
  const next = spawn(process.execPath, [require.resolve('next/dist/bin/next'), 'build'], {
    cwd: appRoot(),
    env: { ...process.env, NODE_ENV: 'production', TURNOUT_SKIP_TYPES: '1' },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const stopBuild = () => next.kill();
  process.once('exit', stopBuild);
  const [status] = await once(next, 'exit');
  process.off('exit', stopBuild);
  if (status !== 0) throw new SetupError('The build failed; its output is above.');
  writeFileSync(fingerprintFile(), builtFrom);
}
