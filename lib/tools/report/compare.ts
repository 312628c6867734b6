import type { RouteReport } from './schema';

/** All that decides how a route is rendered, as in "isr, every 60 s, fallback blocking". */
export function strategyInWords({ strategy, revalidate, fallback, unknown }: RouteReport): string {
  const timing = revalidate ? `every ${revalidate} s` : strategy === 'isr' && 'on demand';
  const kind = unknown?.includes('revalidate') ? 'ssg or isr' : strategy;
  return [kind, timing, fallback !== null && `fallback ${fallback}`].filter(Boolean).join(', ');
}

type Size = 'firstLoadJs' | 'css' | 'html' | 'data';

export interface Change {
  route: string;
  what: 'added' | 'removed' | 'strategy' | Size;
  before: string | number | null;
  after: string | number | null;
}

/** File names hold hashes and pages hold times, so two builds of one source differ by a little. */
const NOISE_BYTES = 50;

function changesOf(old: RouteReport | undefined, now: RouteReport): Change[] {
  const { route } = now;
  const after = strategyInWords(now);
  if (!old) return [{ route, what: 'added', before: null, after }];

  const before = strategyInWords(old);
  // A size that only one of the two reports could tell has not changed.
  const isComparable = (what: Size) =>
    what === 'html' || what === 'data'
      ? Boolean(old.measured) === Boolean(now.measured) || ![old[what], now[what]].includes(null)
      : ![old, now].some(({ unknown }) => unknown?.includes(what));
  const sizes = (['firstLoadJs', 'css', 'html', 'data'] as const)
    .filter(isComparable)
    .filter((what) => Math.abs((now[what] ?? 0) - (old[what] ?? 0)) > NOISE_BYTES)
    .map((what) => ({ route, what, before: old[what], after: now[what] }));
  return before === after ? sizes : [{ route, what: 'strategy', before, after }, ...sizes];
}

export function compare(earlier: RouteReport[], routes: RouteReport[]): Change[] {
  const named = (list: RouteReport[], name: string) => list.find(({ route }) => route === name);
  const removed = earlier
    .filter(({ route }) => !named(routes, route))
    .map((old): Change => ({
      route: old.route,
      what: 'removed',
      before: strategyInWords(old),
      after: null,
    }));
  return [...routes.flatMap((now) => changesOf(named(earlier, now.route), now)), ...removed];
}
