import { createReadStream, createWriteStream } from 'node:fs';
import { access, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { BSON, type Document } from 'mongodb';
import { SetupError } from '@/lib/platform/config/setup-error';
import type { Stored } from '@/lib/platform/db/engine';

// A backup is gzipped lines of MongoDB Extended JSON: a header, a line for each document, and a
// last line that counts them. gzip's checksum finds damage, and the count a missing end.

export interface Entry {
  collection: string;
  document: Stored;
}

const toLine = (value: Document) => `${BSON.EJSON.stringify(value)}\n`;

/** The file appears only once it is complete and on disk. Returns the number of documents. */
export async function writeBackupFile(
  file: string,
  format: number,
  entries: AsyncIterable<Entry>,
): Promise<number> {
  let documents = 0;
  async function* lines() {
    yield toLine({ turnoutBackup: 1, format, createdAt: new Date() });
    for await (const entry of entries) {
      documents++;
      yield toLine(entry);
    }
    yield toLine({ documents });
  }

  const partial = `${file}.${process.pid}.part`;
  try {
    // It holds attendee lists and the site's secret, so only its owner may read it.
    await pipeline(lines, createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw 'syscall' in Object(error)
      ? new SetupError(`Cannot write ${file}: ${(error as Error).message}`)
      : error;
  }
  return documents;
}

async function* valuesIn(file: string): AsyncGenerator<Document> {
  const text = createGunzip().setEncoding('utf8');
  pipeline(createReadStream(file), text).catch(() => {});
  let rest = '';
  for await (const chunk of text) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) yield BSON.EJSON.parse(line);
  }
}

/** Reads the whole file, giving each document to `take`, and returns its data format. */
export async function readBackupFile(
  file: string,
  take?: (entry: Entry) => Promise<void>,
): Promise<number> {
  await access(file).catch((error) =>
    Promise.reject(new SetupError(`Cannot read ${file} (${error.code}).`)),
  );
  const damaged = (cause: string) =>
    new SetupError(`${file} is damaged or is not a Turnout backup: ${cause}.`);
  const values = valuesIn(file);
  const next = () =>
    values.next().then(
      ({ value }) => value as Document | undefined,
      (error) => Promise.reject(damaged(error.message)),
    );

  const header = await next();
  if (header?.turnoutBackup !== 1 || !Number.isInteger(header.format))
    throw damaged('it has no header');
  let documents = 0;
  let value;
  for (; (value = await next())?.collection; documents++) {
    if (!/^[a-z]\w*$/i.test(value?.collection) || typeof value?.document?._id !== 'string')
      throw damaged(`line ${documents + 2} is no document`);
    await take?.(value as Entry);
  }
  if (value?.documents !== documents || (await next())) throw damaged('it is incomplete');
  return header.format;
}
