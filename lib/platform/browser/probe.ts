/** One request for a page, as this browser saw it. */
export interface Probe {
  status: number;
  /** The `x-nextjs-cache` header, which only pages with `getStaticProps` have. */
  cache: string | null;
  cacheControl: string | null;
  /** The data version in the HTML, or null if the HTML holds no data. */
  version: number | null;
  /** Null where the browser keeps no timing. */
  firstByteMs: number | null;
  bytes: number | null;
}

/** Asks the server, never the browser's own cache. */
export async function probe(path: string): Promise<Probe> {
  // The browser would stop keeping timings after 250 requests.
  performance.setResourceTimingBufferSize(100_000);
  const started = performance.now();
  const response = await fetch(path, { cache: 'no-store' });
  const version = /data-version="(\d+)"/.exec(await response.text())?.[1];
  // Some browsers record the timing a moment after the body has been read.
  await new Promise((resolve) => setTimeout(resolve));
  const timings = performance.getEntriesByName(response.url) as PerformanceResourceTiming[];
  const timing = timings.find(({ startTime }) => startTime >= started);
  return {
    status: response.status,
    cache: response.headers.get('x-nextjs-cache'),
    cacheControl: response.headers.get('cache-control'),
    version: version ? Number(version) : null,
    firstByteMs: timing ? timing.responseStart - timing.requestStart : null,
    bytes: timing?.encodedBodySize ?? null,
  };
}
