import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { administratorAdvice } from '@/lib/admin/commands';
import { appRoot, settings } from '@/lib/config/settings';
import { withCompressedCopies } from '@/lib/page-cache/compressed';
import { startSite, stopSite } from '@/lib/server/lifecycle';
import { buildIfOutdated } from './build';
import { checkPortIsFree, listen } from './listen';

const GRACE_MS = 10_000;

async function serveNext(server: Server): Promise<void> {
  // Next and React choose their production builds as they load.
  Object.assign(process.env, { NODE_ENV: 'production' });
  const { default: next } = await import('next');
  const app = next({
    dev: false,
    dir: appRoot(),
    hostname: settings().host,
    port: settings().port,
  });
  await app.prepare();
  server.on('request', withCompressedCopies(app.getRequestHandler()));
  await listen(server);
}

/** Finishes the requests in flight, then the jobs. */
async function drain(server: Server): Promise<void> {
  if (server.listening) {
    setInterval(() => server.closeIdleConnections(), 50).unref();
    await once(server.close(), 'close');
  }
  await stopSite();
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
  // On a machine with memory to spare, V8 lets the heap grow fourfold before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  const { siteUrl, mongodbUri, dataDir } = settings();
  const server = createServer({ keepAliveTimeout: 65_000 });
  stopOnSignal(server);

  await checkPortIsFree();
  console.log(mongodbUri ? 'Connecting to MongoDB…' : `Opening the database in ${dataDir}…`);
  const { isReady } = await startSite(console.error);
  await buildIfOutdated();
  await serveNext(server);
  const advice = isReady ? await administratorAdvice() : null;
  console.log(`Turnout is running at ${siteUrl}${advice ? `\n${advice}` : ''}`);
}
