import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const binary = process.env.NGINX_BINARY || 'nginx';
export const hasNginx = () => spawnSync(binary, ['-v']).status === 0;

/** Runs the shipped configuration on loopback, with only its ports and folders changed. */
export async function startNginx(port: number, upstreamPorts: number[]) {
  const folder = mkdtempSync(path.join(tmpdir(), 'turnout-nginx-'));
  chmodSync(folder, 0o755);
  const shipped = readFileSync(path.join(__dirname, '..', '..', 'deploy', 'nginx.conf'), 'utf8')
    .replace(/(?<=127\.0\.0\.1:)300([12])/g, (_, n) =>
      String(upstreamPorts[n - 1] ?? upstreamPorts[0]),
    )
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
    .replace(/\/var\/(lib|log)\/nginx/g, folder);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  );
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; pid ${folder}/pid; events { worker_connections 2048; } http { access_log off; ${temporary.join(' ')} ${shipped} }`,
  );

  const child = spawn(binary, ['-e', 'stderr', '-c', `${folder}/nginx.conf`], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/api/health/live`).catch(() => null))) {
    if (child.exitCode !== null) throw new Error('nginx did not start');
    await sleep(50);
  }

  return {
    url,
    /** Resolves to the access log. */
    async stop() {
      if (child.kill()) await once(child, 'exit');
      const log = readFileSync(`${folder}/turnout.log`, 'utf8');
      rmSync(folder, { recursive: true, force: true });
      return log;
    },
  };
}
