import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { SetupError } from '@/lib/platform/config/setup-error';
import { breachesOf, budgetFile, firstBudget, strategiesOf } from '@/lib/tools/report/budget';
import { report, type RouteReport } from '@/lib/tools/report/schema';

function readJson<T extends z.ZodType>(file: string, schema: T): z.output<T> {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue
      ? `at "${issue.path.join('.')}": ${issue.message}`
      : (error as Error).message;
    throw new SetupError(`Cannot use ${file} (${cause}).`);
  }
}

export const readEarlierReport = (file: string) => readJson(file, report).routes;

export function checkBudget(routes: RouteReport[], file: string, { accept = false }): void {
  if (!existsSync(file) && !accept)
    throw new SetupError(
      `Cannot use ${file} (there is no such file); --accept writes a first one.`,
    );
  const budget = existsSync(file) ? readJson(file, budgetFile) : firstBudget(routes);
  if (accept) {
    budget.strategies = strategiesOf(routes);
    writeFileSync(file, `${JSON.stringify(budget, null, 2)}\n`);
  }

  const unsized = routes.filter(({ firstLoadJs }) => firstLoadJs === null);
  for (const { route } of unsized) console.error(`${route} has no known size to check.`);
  const breaches = breachesOf(routes, budget);
  if (breaches.length === 0) return console.log(`Every page agrees with ${file}.`);
  console.error(breaches.join('\n'));
  throw new SetupError(`If that is meant, --accept records strategies. Sizes are set in ${file}.`);
}
