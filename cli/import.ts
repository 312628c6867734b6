import { readFile as readBytes, stat } from 'node:fs/promises';
import path from 'node:path';
import { SetupError } from '@/lib/platform/config/setup-error';
import { parse } from '@/lib/platform/http/parse';
import { describeRefusal, isRefusal, type Refusal } from '@/lib/platform/http/refusal';
import { importLimits, legacyEncodings, MEGABYTE } from '@/lib/workflows/import/limits';
import { uploadOptions, withWindow } from '@/lib/workflows/import/options';
import { badFile } from '@/lib/workflows/import/problems';
import { fileTooLarge, readFile } from '@/lib/workflows/import/read-file';
import { parseColumns, withDashes } from './import-columns';
import { printOutcome, wouldImport, type Outcome } from './import-output';
import { importNow } from './import-write';
import { storedSiteZone } from './site-zone';
import { withDatabase } from './with-database';

interface Flags {
  dryRun?: boolean;
  json?: boolean;
  owner?: string;
  timeZone?: string;
  column?: string[];
}

const hints: Record<string, string> = {
  import_date_order_open: 'Give --date-order dmy or --date-order mdy.',
  import_date_orders_mixed: 'Give --date-order dmy or --date-order mdy.',
  import_no_title_column: 'Give --column title=COLUMN, with its header or its letter.',
  import_no_date_column: 'Give --column start=COLUMN, with its header or its letter.',
  import_encoding_open: `Give --encoding with one of ${legacyEncodings.join(', ')}.`,
};

function explain(refusal: Refusal): string {
  const { code, message, fields } = describeRefusal(refusal, 'en');
  if (!fields) return [message, hints[code]].filter(Boolean).join(' ');
  return Object.entries(fields)
    .map(([option, cause]) => `--${withDashes(option)}: ${cause}`)
    .join('\n');
}

async function load(file: string): Promise<Buffer> {
  const unreadable = ({ code }: NodeJS.ErrnoException) => {
    const causes: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'permission denied',
    };
    throw new SetupError(`Cannot read ${file}: ${causes[code ?? ''] ?? code}.`);
  };
  if ((await stat(file).catch(unreadable)).size > importLimits.megabytes * MEGABYTE)
    throw fileTooLarge();
  return readBytes(file).catch(unreadable);
}

async function run(file: string, flags: Flags): Promise<Outcome> {
  const homeZone = flags.timeZone ? undefined : await storedSiteZone(flags);
  const given = parse(uploadOptions, { ...flags, homeZone, name: path.basename(file) });
  const options = withWindow({ ...given, namedColumns: parseColumns(flags.column) });
  const bytes = await load(file);
  const reading = await readFile(bytes, options);
  if (reading.question) throw badFile(reading.question.code, reading.question.values);
  if (flags.dryRun || reading.events.length === 0) return wouldImport(reading);
  return withDatabase(() => importNow(bytes, reading, flags.owner));
}

export async function importFile(file: string, flags: Flags): Promise<void> {
  try {
    const outcome = await run(file, flags);
    printOutcome(outcome, flags);
    if (outcome.events.length === 0) process.exitCode = 1;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const message = explain(error);
    if (flags.json)
      console.log(JSON.stringify({ events: [], problems: [{ where: 'File', message }] }));
    console.error(message);
    process.exitCode = 1;
  }
}
