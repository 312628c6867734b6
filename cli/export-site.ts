import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { settings } from '@/lib/platform/config/settings';
import { addDemoEventsIfWanted } from '@/lib/workflows/demo/commands';
import { Crawl } from '@/lib/tools/export/crawl';
import { prepareDestination, publish } from '@/lib/tools/export/destination';
import { startingPoints } from '@/lib/tools/export/starting-points';
import { summaryOf } from '@/lib/tools/export/summary';
import { readSite } from '@/lib/platform/site/store';
import { host } from '@/lib/tools/server/host';
import { build, isBuildCurrent } from './build';
import { startNext } from './next-app';
import { withDatabase } from './with-database';

/** Serves the pages on a free loopback port while `work` runs. */
async function withPages<T>(work: (server: string) => Promise<T>): Promise<T> {
  host.pagesOnly = true;
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { address: hostname, port } = server.address() as AddressInfo;
  try {
    server.on('request', await startNext(hostname, port));
    return await work(`http://${hostname}:${port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

export async function exportSite(folder: string): Promise<void> {
  const site = { siteUrl: settings().siteUrl, isLive: Boolean(process.env.SITE_URL) };
  prepareDestination(folder);
  await withDatabase(async () => {
    await readSite();
    await addDemoEventsIfWanted();
    if (!isBuildCurrent()) await build();
    // An export that fails halfway leaves the earlier one as it was.
    const staging = mkdtempSync(path.join(tmpdir(), 'turnout-export-'));
    try {
      await withPages(async (server) => {
        const crawl = new Crawl({ ...site, server }, staging);
        await crawl.run(await startingPoints());
        publish(
          staging,
          [...crawl.saved.values()].map(({ file }) => file),
          folder,
        );
        console.log(summaryOf(crawl, folder));
      });
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}
