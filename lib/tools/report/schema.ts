import { z } from 'zod';

/** Gzipped bytes. Null where the build holds no such file. */
const size = z.number().nullable().default(null);

/** `ppr`, a static shell with streamed parts, is the App Router's alone. */
export const strategy = z.enum(['static', 'ssg', 'isr', 'ssr', 'ppr', 'api']);

/** What the running app answered for one path of a route. */
const measurement = z.object({
  path: z.string(),
  /** Null if no answer came in time. */
  status: z.number().nullable(),
  firstByteMs: z.number().nullable(),
  /** The `x-nextjs-cache` header, which only cached pages have. */
  cache: z.string().nullable(),
  html: size,
  data: size,
});
export type Measurement = z.output<typeof measurement>;

export const routeReport = z.object({
  route: z.string(),
  strategy,
  /** Null without `getStaticPaths`. */
  fallback: z.union([z.boolean(), z.literal('blocking')]).nullable(),
  /** Seconds. False for a cached page without a timer, and null for any other page. */
  revalidate: z.union([z.number(), z.literal(false)]).nullable(),
  /** Pages that are served as the build rendered them, counting each language. */
  builtAhead: z.number().default(0),
  firstLoadJs: z.number().nullable(),
  css: size,
  html: size,
  data: size,
  /** The fields that are null only because the build does not record them. */
  unknown: z.array(z.enum(['revalidate', 'firstLoadJs', 'css'])).optional(),
  measured: measurement.optional(),
});
export type RouteReport = z.output<typeof routeReport>;

export const report = z.object({ routes: z.array(routeReport) });

/** A route, with what its row was worked out from. */
export interface BuiltRoute extends RouteReport {
  /** The scripts and styles of a first visit, from the build's folder. */
  assets: string[];
  /** The paths that the build rendered. */
  paths: string[];
}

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

/** The App Router's routes are named `app:/path`, to tell them from the Pages Router's. */
export const pathOf = (route: string) => route.replace(/^app:/, '');

export const isUnder = (route: string, path: string) => `${pathOf(route)}/`.startsWith(`${path}/`);
