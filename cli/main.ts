import { setFlagsFromString } from 'node:v8';
import { loadEnvConfig } from '@next/env';
import { Command, Option } from 'commander';
import { isSetupError } from '@/lib/platform/config/setup-error';
import { isDatabaseAway } from '@/lib/platform/db/errors';

// On a machine with memory to spare, V8 lets the heap grow fourfold before it collects.
setFlagsFromString('--heap-growing-percent=30');

// The same .env files as `next start` reads, but from the current folder.
loadEnvConfig(process.cwd(), false, { info: () => {}, error: console.error });

const program = new Command('turnout').description('A self-hosted events site');

// Each command is loaded only when it is run, which keeps the others quick.
program
  .command('start')
  .description('build if needed, migrate and serve the site')
  .action(() => (require('./start') as typeof import('./start')).start());

program
  .command('demo')
  .description('add the demo events, dated from today')
  .option('--remove', 'remove them instead')
  .action((options) => (require('./demo') as typeof import('./demo')).demo(options));

program
  .command('admin')
  .description('print a one-time link that makes an administrator')
  .action(() => (require('./admin') as typeof import('./admin')).admin());

program
  .command('backup')
  .description('write the whole database to one file; the site may keep running')
  .argument('<file>')
  .action((file) => (require('./backup') as typeof import('./backup')).backupTo(file));

program
  .command('restore')
  .description('load a backup into an empty database of either kind')
  .argument('<file>')
  .action((file) => (require('./backup') as typeof import('./backup')).restoreFrom(file));

program
  .command('import')
  .description('import events from an iCalendar, CSV, TSV or XLSX file')
  .argument('<file>')
  .option('--dry-run', 'only read the file; needs no server, account or database')
  .option('--json', 'print the events and problems as JSON')
  .option('--time-zone <zone>', 'for times that name no zone')
  .option('--from <date>', 'expand series from this date (default: today)')
  .option('--until <date>', 'expand series up to this date (default: 18 months on)')
  .option('--date-order <order>', 'dmy or mdy, where the file leaves it open')
  .option('--encoding <name>', 'such as windows-1252, for a file that is not in Unicode')
  .option(
    '--column <role=column>',
    'read a column, given by header or letter, as title, start, start-time, … or ignore; repeatable',
    (pair, earlier: string[] = []) => [...earlier, pair],
  )
  .option('--owner <email>', 'the account that will own the events')
  .action((file, options) =>
    (require('./import') as typeof import('./import')).importFile(file, options),
  );

program
  .command('export-site')
  .description('write the public pages as a read-only static site')
  .argument('<dir>')
  .action((dir) => (require('./export-site') as typeof import('./export-site')).exportSite(dir));

const views = ['url', 'area', 'strategy', 'group'];
program
  .command('report')
  .description('describe every route of a built Next.js app')
  .argument('[dir]', 'the folder of the app, or of its build', '.')
  .addOption(new Option('--json', 'print JSON').conflicts('markdown'))
  .option('--markdown', 'print Markdown')
  .option('--compare <file>', 'add what has changed since an earlier --json')
  .option('--url <url>', 'add HTML size, first byte and cache status from the running app')
  .option('--path <paths...>', 'sample paths for --url, such as /posts/1')
  .option('--area <path>', 'only the routes under this path')
  .option('--strategy <names>', 'only these, such as isr,ssr', (names) =>
    names.toLowerCase().split(','),
  )
  .addOption(new Option('--group <by>', 'one table for each').choices(['area', 'strategy']))
  .addOption(
    new Option('--chunks <route>', 'list the files behind its size').conflicts([
      ...views,
      'compare',
    ]),
  )
  .option('--app-router', "add the pages of Turnout's examples/app-router")
  .addOption(
    new Option(
      '--check',
      'fail if a page has changed its strategy or passed its size budget',
    ).conflicts([...views, 'chunks']),
  )
  .addOption(
    new Option('--accept', 'record the strategies of this build as the expected ones').conflicts([
      ...views,
      'chunks',
    ]),
  )
  .option(
    '--budget <file>',
    'the file for --check and --accept (default: route-budget.json in dir)',
  )
  .action((dir, options) =>
    (require('./report') as typeof import('./report')).report(dir, options),
  );

program.parseAsync().catch((error: Error) => {
  console.error(isSetupError(error) || isDatabaseAway(error) ? error.message : error);
  process.exit(1);
});
