import { realpathSync } from 'node:fs';
import path from 'node:path';
import { appRoot } from '@/lib/platform/config/settings';
import { SetupError } from '@/lib/platform/config/setup-error';
import { areasOf, matching, type Filter } from '@/lib/tools/report/areas';
import { chunksOf } from '@/lib/tools/report/chunks';
import { compare } from '@/lib/tools/report/compare';
import { findBuild } from '@/lib/tools/report/find-build';
import { measure } from '@/lib/tools/report/measure';
import { readOwnBuild } from '@/lib/tools/report/own-build';
import { printChanges, printChunks, printRoutes, strategyName } from '@/lib/tools/report/print';
import { readBuild, type Build } from '@/lib/tools/report/read-build';
import { pathOf, routeReport, strategy, type RouteReport } from '@/lib/tools/report/schema';
import { checkBudget, readEarlierReport } from './report-files';

interface Options extends Filter {
  json?: boolean;
  markdown?: boolean;
  compare?: string;
  appRouter?: boolean;
  check?: boolean;
  accept?: boolean;
  budget?: string;
  url?: string;
  path?: string[];
  chunks?: string;
  group?: 'area' | 'strategy';
}

async function read(dir: string): Promise<Build> {
  const folder = findBuild(dir);
  if (realpathSync(path.dirname(folder.folder)) !== realpathSync(appRoot()))
    return readBuild(folder);
  // Turnout's own compiled pages are loaded, and they expect React's production build.
  Object.assign(process.env, { NODE_ENV: 'production' });
  return readOwnBuild(folder);
}

async function rowsOf(build: Build, { url, path: paths, appRouter }: Options) {
  if (paths && !url) throw new SetupError('--path needs --url, the address of the running app.');
  const example = appRouter && readBuild(findBuild(path.join(appRoot(), 'examples', 'app-router')));
  const measured = url ? await measure(build, { url, paths }) : null;
  if (measured?.isOtherBuild)
    console.error(`${url} runs another build than ${build.folder.folder}.`);
  const rows = [...(measured ?? build).routes, ...(example ? example.routes : [])];
  return rows.map((row) => routeReport.parse(row));
}

function listChunks(build: Build, name: string, { json, markdown }: Options): string {
  const page = build.routes.find(({ route }) => name === route || name === pathOf(route));
  if (!page) throw new SetupError(`The build has no route ${name}; name one as the table does.`);
  const chunks = chunksOf(page, build);
  if (json) return JSON.stringify({ route: page.route, chunks }, null, 2);
  return printChunks(page.route, chunks, markdown ? 'markdown' : 'text');
}

async function listRoutes(build: Build, options: Options): Promise<string> {
  const unknown = options.strategy?.find((name) => !strategy.safeParse(name).success);
  if (unknown !== undefined)
    throw new SetupError(
      `"${unknown}" is no strategy; choose from ${strategy.options.join(', ')}.`,
    );
  const earlier = options.compare ? readEarlierReport(options.compare) : undefined;
  const all = await rowsOf(build, options);
  const isShown = matching(options, all);
  const routes = all.filter(isShown);
  // A page that has left the chosen strategy has changed, and is not gone.
  const concerned = new Set(
    [...routes, ...(earlier ?? []).filter(isShown)].map((row) => row.route),
  );
  const changes = earlier && compare(earlier, all).filter(({ route }) => concerned.has(route));
  if (options.json) return JSON.stringify({ routes, changes }, null, 2);

  const format = options.markdown ? 'markdown' : 'text';
  const areaOf = areasOf(all);
  const groups = { area: (row: RouteReport) => areaOf(row.route), strategy: strategyName };
  const table = printRoutes(routes, format, options.group && groups[options.group]);
  return changes ? `${table}\n\n${printChanges(changes, format)}` : table;
}

export async function report(dir: string, options: Options): Promise<void> {
  const build = await read(dir);
  if (options.check || options.accept)
    return checkBudget(
      build.routes,
      options.budget ?? path.join(dir, 'route-budget.json'),
      options,
    );
  const { chunks } = options;
  console.log(chunks ? listChunks(build, chunks, options) : await listRoutes(build, options));
}
