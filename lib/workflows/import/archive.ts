import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { importLimits, MEGABYTE } from './limits';
import { badFile, overLimit } from './problems';

const MAX_ENTRIES = 5000;
/** Calendars and workbooks pack to a tenth or so. Only one thing repeated packs this well. */
const MAX_RATIO = 200;

export interface Archive {
  /** In lower case. */
  names: string[];
  /** Yields nothing for a name that is not there. */
  read(name: string): AsyncIterable<Buffer>;
  bytesOf(name: string): Promise<Buffer>;
}

function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => entries.set(entry.fileName.toLowerCase(), entry));
    zip.on('end', () => resolve(entries)).on('error', reject);
  });
}

function damaged(): never {
  throw badFile('import_damaged');
}

/** A ZIP archive, which is also what a workbook is. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, {}).catch(damaged);
  if (zip.entryCount > MAX_ENTRIES) damaged();
  const entries = await entriesOf(zip).catch(damaged);
  const plausible = Math.max(bytes.length * MAX_RATIO, importLimits.megabytes * MEGABYTE);
  let unpacked = 0;

  async function* read(name: string): AsyncGenerator<Buffer> {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return;
    // The stated size can be trusted, because yauzl fails as soon as an entry outgrows it.
    unpacked += entry.uncompressedSize;
    if (unpacked > importLimits.unpackedMegabytes * MEGABYTE)
      throw overLimit('import_unpacks_too_large', importLimits.unpackedMegabytes);
    if (unpacked > plausible) throw overLimit('import_packed_too_tightly', MAX_RATIO);
    try {
      yield* await promisify<Entry, Readable>(zip.openReadStream).call(zip, entry);
    } catch {
      damaged();
    }
  }

  /** Unpacks into one buffer of the stated size, so that there are never two copies. */
  async function bytesOf(name: string): Promise<Buffer> {
    let whole: Buffer | undefined;
    let filled = 0;
    for await (const chunk of read(name)) {
      whole ??= Buffer.alloc(entries.get(name.toLowerCase())?.uncompressedSize ?? 0);
      filled += chunk.copy(whole, filled);
    }
    return whole ?? Buffer.alloc(0);
  }
  return { names: [...entries.keys()], read, bytesOf };
}
