import { IncrementalCache } from 'next/dist/server/lib/incremental-cache';
import { SharedCacheControls } from 'next/dist/server/lib/incremental-cache/shared-cache-controls.external';
import PageCache from './handler';

test('100,000 addresses that are not found leave nothing in memory or on disk', async () => {
  const fs = { mkdir: jest.fn(), writeFile: jest.fn() };
  const cache = new IncrementalCache({
    fs,
    flushToDisk: true,
    serverDistDir: 'unused',
    requestHeaders: {},
    CurCacheHandler: PageCache,
    previewProps: {},
    prerenderManifest: { routes: {}, dynamicRoutes: {}, notFoundRoutes: [] },
  });
  const context = {
    route: { kind: 'PAGES', sourceRoute: '/events/[slug]' },
    cacheControl: { revalidate: 1 },
  };

  await cache.set('/en/events/real', { kind: 'PAGES', html: 'A page', pageData: {} }, context);
  for (let n = 0; n < 100_000; n++) await cache.set(`/en/events/invented-${n}`, null, context);

  expect([...SharedCacheControls.cacheControls.keys()]).toEqual([expect.stringContaining('real')]);
  expect(fs.writeFile).not.toHaveBeenCalled();
});
