import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { settings } from '@/lib/platform/config/settings';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { withResponseCache } from '@/lib/platform/page-cache/response-cache';
import { withAssets } from '@/lib/tools/server/assets';
import { host } from '@/lib/tools/server/host';
import { checkSmtpUrlInEnvFile } from '@/lib/platform/config/smtp-url';
import { build, isBuildCurrent } from './build';
import { checkPortIsFree, listen } from './listen';
import { startNext } from './next-app';

const GRACE_MS = 10_000;

/** Fails now, rather than after a minute of building. A database that is only away may yet come. */
async function checkDatabaseOpens(): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most starts never need it
  const db: typeof import('@/lib/platform/db/database') = require('@/lib/platform/db/database');
  await db.database().then(db.closeDatabase, (error) => {
    if (!isDatabaseAway(error)) throw error;
  });
}

/** Finishes the requests in flight, then the jobs. */
async function drain(server: Server): Promise<void> {
  if (server.listening) {
    setInterval(() => server.closeIdleConnections(), 50).unref();
    await once(server.close(), 'close');
  }
  await host.stopSite?.();
}

/** npm passes a signal only to its shell, so the `start` script uses `exec` where there is one. */
function stopOnSignal(server: Server): void {
  let stopping = false;
  function stop() {
    // Ctrl-C arrives twice: from the terminal, and passed on by npm.
    if (stopping) return;
    stopping = true;
    console.log('Stopping…');
    setTimeout(() => process.exit(0), GRACE_MS).unref();
    void drain(server).finally(() => process.exit(0));
  }
  process.on('SIGINT', stop).on('SIGTERM', stop);
}

export async function start(): Promise<void> {
  checkSmtpUrlInEnvFile();
  const { siteUrl, mongodbUri, dataDir } = settings();
  const server = createServer({ keepAliveTimeout: 65_000 });
  stopOnSignal(server);

  await checkPortIsFree();
  console.log(mongodbUri ? 'Connecting to MongoDB…' : `Opening the database in ${dataDir}…`);
  if (!isBuildCurrent()) await checkDatabaseOpens().then(build);

  // Next starts the site, but does not wait for it.
  const started = new Promise<string | null>((resolve) => (host.onStarted = resolve));
  const next = await startNext(settings().host, settings().port);
  server.on('request', withResponseCache(withAssets(next)));
  const advice = await started;
  await listen(server);
  console.log(`Turnout is running at ${siteUrl}${advice ? `\n${advice}` : ''}`);
}
