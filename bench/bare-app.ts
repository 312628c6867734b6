import { spawn, spawnSync } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@/test/support/free-port';

const next = require.resolve('next/dist/bin/next');

/** A Next.js app with nothing but an ISR page as large as `html`, and a route that inserts. */
export async function startBareApp(html: string, siteEnv) {
  const [, markup, data] = html.match(/<body>(.*)<script id="__NEXT_DATA__"[^>]*>(.*?)<\/script>/s);
  const head = html.match(/<head>(.*)<\/head>/s)[1].replace(/<script.*?<\/script>/g, '');
  const env = {
    ...siteEnv,
    PORT: String(await freePort()),
    BARE_PAGE: `${siteEnv.TURNOUT_DATA_DIR}/page.json`,
  };
  writeFileSync(
    env.BARE_PAGE,
    JSON.stringify({ markup: head + markup, data: JSON.parse(data).props.pageProps }),
  );

  // Outside the project, where Next cannot pick up Turnout's instrumentation or proxy.
  const cwd = path.join(siteEnv.TURNOUT_DATA_DIR, 'bare');
  cpSync(path.join(__dirname, 'bare'), cwd, { recursive: true });
  symlinkSync(
    path.join(__dirname, '..', 'node_modules'),
    path.join(cwd, 'node_modules'),
    'junction',
  );
  const build = spawnSync(process.execPath, [next, 'build'], { cwd, env, encoding: 'utf8' });
  if (build.status !== 0) throw new Error(build.stdout + build.stderr);
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1'], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const url = `http://127.0.0.1:${env.PORT}`;
  while (server.exitCode === null && !(await fetch(`${url}/isr`).catch(() => null)))
    await sleep(100);
  return { url, stop: () => server.kill() };
}
