import { gzipSync } from 'node:zlib';
import { z } from 'zod';

const TIMEOUT_MS = 10_000;

/** What a page of the Pages Router tells its own script. */
const nextData = z.object({
  buildId: z.string(),
  locale: z.string().optional(),
  isFallback: z.boolean().optional(),
  gsp: z.boolean().optional(),
  gssp: z.boolean().optional(),
  props: z.unknown(),
});

function nextDataIn(html: string) {
  try {
    const [, json = ''] = /<script id="__NEXT_DATA__"[^>]*>(.*?)<\/script>/s.exec(html) ?? [];
    return nextData.parse(JSON.parse(json));
  } catch {
    return null;
  }
}

/** One GET, as a visitor without cookies sends it. It follows no redirect. */
export async function fetchPage(url: string) {
  const started = performance.now();
  const response = await fetch(url, {
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const firstByteMs = Math.round((performance.now() - started) * 10) / 10;
  const body = await response.text();
  const isPage = response.ok && /html/.test(response.headers.get('content-type') ?? '');
  const next = nextDataIn(body);
  // A client-side transition fetches these props, and nothing else, as the page's data.
  const hasData = isPage && (next?.gsp || next?.gssp);
  return {
    next,
    links: [...body.matchAll(/<a [^>]*?href="([^"#?]+)/g)].flatMap(([, href = '']) =>
      URL.canParse(href, url) ? new URL(href, url).href : [],
    ),
    measurement: {
      status: response.status,
      firstByteMs,
      cache: response.headers.get('x-nextjs-cache'),
      html: isPage ? gzipSync(body).length : null,
      data: hasData ? gzipSync(JSON.stringify(next.props)).length : null,
    },
  };
}
