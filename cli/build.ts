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

/** What Next prints as it begins each step, and what that step is called here. */
const steps = [
  ['Creating an optimized', 'Compiling'],
  ['Collecting page data', 'Rendering the static pages'],
  ['Finalizing', 'Finishing'],
] as const;

/** Takes Next's output so far, and prints each step once. */
function stepAnnouncer() {
  let announced = 0;
  return (output: string) => {
    for (const [n, [sign, name]] of steps.entries()) {
      if (n < announced || !output.includes(sign)) continue;
      console.log(`  ${n + 1}/${steps.length} ${name}…`);
      announced = n + 1;
    }
  };
}

/** Next's own output, which lists every route, is shown only if the build fails. */
export async function build(): Promise<void> {
  console.log('Building the site. This is needed once, and takes about a minute…');
  const builtFrom = fingerprint();
  const next = spawn(process.execPath, [require.resolve('next/dist/bin/next'), 'build'], {
    cwd: appRoot(),
    env: { ...process.env, NODE_ENV: 'production', TURNOUT_SKIP_TYPES: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  const announce = stepAnnouncer();
  for (const stream of [next.stdout, next.stderr])
    stream.setEncoding('utf8').on('data', (text) => announce((output += text)));
  const stopBuild = () => next.kill();
  process.once('exit', stopBuild);
  const [status] = await once(next, 'close');
  process.off('exit', stopBuild);
  if (status !== 0) {
    console.error(output);
    throw new SetupError('The build failed; its output is above.');
  }
  writeFileSync(fingerprintFile(), builtFrom);
}
