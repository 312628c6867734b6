import { z } from 'zod';

/** Gzipped bytes. Null where the build holds no such file. */
const size = z.number().nullable().default(null);

const routeReport = z.object({
  route: z.string(),
  /** `ppr`, a static shell with streamed parts, is the App Router's alone. */
  strategy: z.enum(['static', 'ssg', 'isr', 'ssr', 'ppr', 'api']),
  /** Null without `getStaticPaths`. */
  fallback: z.union([z.boolean(), z.literal('blocking')]).nullable(),
  /** Seconds. False for a cached page without a timer, and null for any other page. */
  revalidate: z.union([z.number(), z.literal(false)]).nullable(),
  /** Pages that are served as the build rendered them, counting each language. */
  builtAhead: z.number().default(0),
  firstLoadJs: z.number(),
  css: size,
  html: size,
  data: size,
});
export type RouteReport = z.output<typeof routeReport>;

export const report = z.object({ routes: z.array(routeReport) });

/** What a route has when nothing about it is rendered ahead or sent to a browser. */
export const nothingBuilt = {
  fallback: null,
  revalidate: null,
  builtAhead: 0,
  firstLoadJs: 0,
  css: null,
  html: null,
  data: null,
};
