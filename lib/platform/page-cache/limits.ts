/** How long a shared cache, such as a CDN, may keep a page. Turnout itself goes by the page's stamp. */
export const REVALIDATE_SECONDS = 60;

/** Nothing is trusted for longer, in case a change went unannounced. */
export const MAX_AGE_MS = 15 * 60_000;

/** For this long after it was read, a page ignores changes to its lagging tags. */
export const LAG_MS = 1000;
