import { z } from 'zod';
import { strategyInWords } from './compare';
import { isUnder, type RouteReport } from './schema';

export const budgetFile = z.object({
  /** Gzipped bytes for a path and everything under it. The longest path that fits a route holds. */
  firstLoadJs: z.object({ '/': z.number() }).catchall(z.number()),
  strategies: z.record(z.string(), z.string()),
});
export type Budget = z.output<typeof budgetFile>;

export function strategiesOf(routes: RouteReport[]): Budget['strategies'] {
  const pages = routes.filter(({ strategy }) => strategy !== 'api');
  return Object.fromEntries(pages.map((page) => [page.route, strategyInWords(page)]));
}

/** For an app without a budget: it allows a twentieth more than its largest page loads. */
export function firstBudget(routes: RouteReport[]): Budget {
  const largest = Math.max(0, ...routes.map(({ firstLoadJs }) => firstLoadJs ?? 0));
  return { firstLoadJs: { '/': Math.ceil((largest * 1.05) / 1000) * 1000 }, strategies: {} };
}

function bytesAllowed(route: string, { firstLoadJs }: Budget): number {
  const [closest] = Object.entries(firstLoadJs)
    .filter(([path]) => isUnder(route, path))
    .sort(([a], [b]) => b.length - a.length);
  return closest?.[1] ?? firstLoadJs['/'];
}

/** One sentence for each way in which a build departs from the budget. */
export function breachesOf(routes: RouteReport[], budget: Budget): string[] {
  const built = strategiesOf(routes);
  const unannounced = Object.keys({ ...budget.strategies, ...built })
    .filter((route) => built[route] !== budget.strategies[route])
    .map((route) => {
      const [expected, found] = [budget.strategies[route], built[route]];
      if (!expected) return `${route} is new, as "${found}".`;
      return found ? `${route} was "${expected}" and is now "${found}".` : `${route} is gone.`;
    });
  const tooLarge = routes
    .map(({ route, firstLoadJs }) => ({ route, firstLoadJs, max: bytesAllowed(route, budget) }))
    .filter(({ firstLoadJs, max }) => firstLoadJs !== null && firstLoadJs > max)
    .map(
      ({ route, firstLoadJs, max }) =>
        `${route} loads ${firstLoadJs} bytes of JavaScript; its budget is ${max}.`,
    );
  return [...unannounced, ...tooLarge];
}
