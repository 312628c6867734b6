import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { freePort } from '@/test/support/free-port';

const source = path.join(__dirname, '..', '..', 'test', 'fixtures', 'next-app');
const cache = path.join(
  process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
  'turnout-next-apps',
);

const packages = {
  14: ['next@14.2.35', 'react@18.3.1', 'react-dom@18.3.1'],
  15: ['next@15.5.31', 'react@19.1.1', 'react-dom@19.1.1'],
  16: ['next@16.5.2', 'react@19.2.0', 'react-dom@19.2.0'],
};
const i18n = { locales: ['fr', 'nl-BE', 'it'], defaultLocale: 'fr' };

/** One source, built in five ways. The App Router has no `i18n`, so only the others get `app/`. */
export const nextApps = {
  '14-webpack': { next: 14, flags: [], folder: 'src', config: { i18n, distDir: 'build' } },
  '15-webpack': { next: 15, flags: [], folder: '.', config: { basePath: '/docs' } },
  '15-turbopack': { next: 15, flags: ['--turbopack'], folder: '.', config: { i18n } },
  '16-webpack': {
    next: 16,
    flags: ['--webpack'],
    folder: '.',
    config: { i18n, basePath: '/docs' },
  },
  '16-turbopack': { next: 16, flags: [], folder: 'src', config: { distDir: 'out/next' } },
};

const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };

/** Does `work` in an emptied folder, unless it has been done there with the same `inputs`. */
function once(folder: string, inputs: unknown, work: () => void): void {
  const done = path.join(folder, 'inputs');
  const hash = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  if (fs.existsSync(done) && fs.readFileSync(done, 'utf8') === hash) return;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  work();
  fs.writeFileSync(done, hash);
}

function sourceTexts() {
  const files = fs.readdirSync(source, { recursive: true, encoding: 'utf8' }).sort();
  return files
    .filter((file) => path.extname(file))
    .map((file) => [file, fs.readFileSync(path.join(source, file), 'utf8')]);
}

/** Installs and builds one of `nextApps` outside the checkout, where it is kept for later runs. */
export function builtApp(name: string) {
  const { next, flags, folder, config } = nextApps[name];
  const root = path.join(cache, `next-${next}`);
  const dir = path.join(root, name);
  const bin = path.join(root, 'node_modules', 'next', 'dist', 'bin', 'next');

  once(root, packages[next], () => {
    fs.writeFileSync(path.join(root, 'package.json'), '{ "private": true }');
    const quietly = ['--no-package-lock', '--no-audit', '--no-fund', '--ignore-scripts'];
    execFileSync('npm', ['install', ...quietly, ...packages[next]], { cwd: root });
  });
  once(dir, [nextApps[name], sourceTexts()], () => {
    const filter = (file) => !config.i18n || file !== path.join(source, 'app');
    fs.cpSync(source, path.join(dir, folder), { recursive: true, filter });
    const settings = { ...config, ...(next > 14 && { outputFileTracingRoot: root }) };
    const write = (file, text) => fs.writeFileSync(path.join(dir, file), text);
    write('next.config.js', `module.exports = ${JSON.stringify(settings)};`);
    write('build.log', execFileSync(process.execPath, [bin, 'build', ...flags], { cwd: dir, env }));
  });

  return {
    dir,
    /** What `next build` printed. */
    output: fs.readFileSync(path.join(dir, 'build.log'), 'utf8'),
    async start() {
      const port = String(await freePort());
      const options = ['start', '-H', '127.0.0.1', '-p', port];
      const server = spawn(process.execPath, [bin, ...options], { cwd: dir, env, stdio: 'ignore' });
      return { url: `http://127.0.0.1:${port}`, stop: () => server.kill() };
    },
  };
}
