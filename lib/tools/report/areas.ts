import { isUnder, pathOf, type RouteReport } from './schema';

const firstSegment = (route: string) => `/${pathOf(route).split('/')[1]}`;

/** A route's area is its first segment. Those that share theirs with no other make up `/`. */
export function areasOf(routes: RouteReport[]): (route: string) => string {
  const segments = routes.map(({ route }) => firstSegment(route));
  const shared = new Set(segments.filter((segment, n) => segments.indexOf(segment) !== n));
  return (route) => (shared.has(firstSegment(route)) ? firstSegment(route) : '/');
}

export interface Filter {
  /** An area, or any other path that routes lie under. */
  area?: string;
  strategy?: string[];
}

/** A test for rows of this build, or of an earlier one. */
export function matching({ area, strategy }: Filter, all: RouteReport[]) {
  const areaOf = areasOf(all);
  const path = area && `/${area.replace(/^\/|\/$/g, '')}`;
  return (row: RouteReport) =>
    (!path || (path === '/' ? areaOf(row.route) === '/' : isUnder(row.route, path))) &&
    (!strategy || strategy.includes(row.strategy));
}
