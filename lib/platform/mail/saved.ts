import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { settings } from '@/lib/platform/config/settings';
import { outbox } from './outbox';

// Without an SMTP server each mail becomes a file, named after its record in the outbox.

const folder = () => path.join(/* turbopackIgnore: true */ settings().dataDir, 'mail');
const fileOf = (id: string, ending: 'eml' | 'part') =>
  path.join(/* turbopackIgnore: true */ folder(), `${id}.${ending}`);

export async function saveMail(id: string, message: Buffer): Promise<void> {
  await mkdir(folder(), { recursive: true, mode: 0o700 });
  await writeFile(fileOf(id, 'part'), message);
  await rename(fileOf(id, 'part'), fileOf(id, 'eml'));
}

export async function deleteSavedMail(ids: string[]): Promise<void> {
  const files = ids.flatMap((id) => [fileOf(id, 'eml'), fileOf(id, 'part')]);
  await Promise.all(files.map((file) => rm(file, { force: true })));
}

/**
 * Deletes the files whose record has expired, or has been erased by an instance with another data
 * folder. Files that Turnout has not named are left alone.
 */
export async function sweepSavedMail(): Promise<void> {
  const names = await readdir(/* turbopackIgnore: true */ folder()).catch(() => []);
  const ids = names.flatMap((name) => name.match(/^[0-9a-f]{24}(?=\.(?:eml|part)$)/) ?? []);
  for (let start = 0; start < ids.length; start += 200) {
    const batch = ids.slice(start, start + 200);
    const known = await outbox.find({ _id: { $in: batch } }).toArray();
    await deleteSavedMail(batch.filter((id) => !known.some(({ _id }) => _id === id)));
  }
}
