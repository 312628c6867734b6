import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { z } from 'zod';
import { appRoot } from '@/lib/platform/config/settings';
import { isSetupError, SetupError } from '@/lib/platform/config/setup-error';
import { readAppRouter } from '@/lib/tools/report/app-router';
import { breachesOf, budgetFile, strategiesOf } from '@/lib/tools/report/budget';
import { compare } from '@/lib/tools/report/compare';
import { readPagesRouter } from '@/lib/tools/report/pages-router';
import { printChanges, printRoutes } from '@/lib/tools/report/print';
import { report, type RouteReport } from '@/lib/tools/report/schema';

const program = new Command('npm run report --')
  .description('describe every route of the production build')
  .addOption(new Option('--json', 'print JSON').conflicts('markdown'))
  .option('--markdown', 'print Markdown')
  .option('--compare <file>', 'add what has changed since an earlier --json')
  .option('--app-router', 'add the pages of examples/app-router')
  .option('--check', 'fail if a page has changed its strategy or passed its size budget')
  .option('--accept', 'record the strategies of this build as the expected ones')
  .option('--budget <file>', 'the file for --check and --accept', 'route-budget.json');
const options = program.parse().opts();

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

function check(routes: RouteReport[]): void {
  const budget = readJson(options.budget, budgetFile);
  if (options.accept) {
    budget.strategies = strategiesOf(routes);
    writeFileSync(options.budget, `${JSON.stringify(budget, null, 2)}\n`);
  }
  const breaches = breachesOf(routes, budget);
  if (breaches.length === 0) return console.log(`Every page agrees with ${options.budget}.`);
  console.error(breaches.join('\n'));
  throw new SetupError(
    `If that is meant, "npm run report -- --accept" records strategies. Sizes are set in ${options.budget}.`,
  );
}

function print(routes: RouteReport[]): void {
  const changes = options.compare && compare(readJson(options.compare, report).routes, routes);
  if (options.json) return console.log(JSON.stringify({ routes, changes }, null, 2));
  const format = options.markdown ? 'markdown' : 'text';
  console.log(printRoutes(routes, format));
  if (changes) console.log(`\n${printChanges(changes, format)}`);
}

async function main(): Promise<void> {
  // Compiled pages are loaded, and they expect React's production build.
  Object.assign(process.env, { NODE_ENV: 'production' });
  const routes = await readPagesRouter(appRoot());
  if (options.check || options.accept) return check(routes);
  const example = path.join(appRoot(), 'examples', 'app-router');
  print(options.appRouter ? [...routes, ...readAppRouter(example)] : routes);
}

main().catch((error) => {
  console.error(isSetupError(error) ? error.message : error);
  process.exitCode = 1;
});
