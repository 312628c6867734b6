import { ServerResponse } from 'node:http';

/**
 * Makes browsers ask before they show a cached page again, while shared caches keep their
 * `s-maxage`. Next adds a year of `stale-while-revalidate`, which browsers obey too.
 *
 * Next has no setting for this: `expireTime` would also drop pages during a database outage. The
 * prototype is the one place that every response passes, also under a plain `next start`.
 */
export function makeBrowsersRevalidate(): void {
  const { setHeader } = ServerResponse.prototype;
  ServerResponse.prototype.setHeader = function (name, value) {
    const shared = typeof value === 'string' && /^s-maxage=\d+/.exec(value);
    if (!shared || !/^cache-control$/i.test(name)) return setHeader.call(this, name, value);
    // Without this, Next's router keeps a page's data for as long as the tab is open.
    setHeader.call(this, 'x-middleware-cache', 'no-cache');
    return setHeader.call(this, name, `${shared[0]}, max-age=0, must-revalidate`);
  };
}
