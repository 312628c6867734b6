import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { importLimits, MEGABYTE } from './limits';
import { badFile, overLimit } from './problems';

const MAX_ENTRIES = 5000;

export interface Archive {
  /** In lower case. */
  names: string[];
  /** Yields nothing for a name that is not there. */
  read(name: string): AsyncIterable<Buffer>;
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
  let room = importLimits.unpackedMegabytes * MEGABYTE;

  async function* read(name: string) {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return;
    // The stated size can be trusted, because yauzl fails as soon as an entry outgrows it.
    room -= entry.uncompressedSize;
    if (room < 0) throw overLimit('import_unpacks_too_large', importLimits.unpackedMegabytes);
    try {
      yield* await promisify<Entry, Readable>(zip.openReadStream).call(zip, entry);
    } catch {
      damaged();
    }
  }
  return { names: [...entries.keys()], read };
}
