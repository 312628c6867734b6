import type { ServerResponse } from 'node:http';

const ROUTE = Symbol.for('turnout.route');

/** Gives a request its route's pattern as a label. A URL would be a new label each time, or a secret. */
export function nameRoute(response: ServerResponse, route: string): void {
  Reflect.set(response, ROUTE, route);
}

export const routeOf = (response: ServerResponse): string | undefined =>
  Reflect.get(response, ROUTE);
