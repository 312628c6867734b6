import { newId } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { DAY } from '@/lib/platform/time/clock-time';
import { importLimits } from './limits';
import { BATCH, matchEvents, matchExcluded, type Match } from './match';
import { withWindow, type Options } from './options';
import { deleteFile, loadFile, storeFile } from './parts';
import { readFile } from './read-file';
import type { Reading } from './reading';
import { imports, type Import, type Preview } from './schema';
import { addCounts, noCounts, planSteps } from './steps';

/** Everything that importing will write, in the order in which it does. */
export async function matchAll(reading: Reading, ownerId: string): Promise<Match[]> {
  return (await matchEvents(reading, ownerId)).concat(await matchExcluded(reading, ownerId));
}

async function previewOf(reading: Reading, ownerId: string) {
  const matches = await matchAll(reading, ownerId);
  const events: Preview['events'] = [];
  let counts = noCounts;
  for (let position = 0; position < matches.length; position += BATCH) {
    const batch = matches.slice(position, position + BATCH);
    const steps = await planSteps(batch);
    counts = addCounts(counts, steps);
    batch.forEach(({ fields: { title, start, end, timeZone, location, status } }, n) => {
      const action = steps[n]?.action ?? 'create';
      events.push({ title, start, end, timeZone, location, status, action });
    });
  }
  // Where only some are shown, changes to existing events matter most.
  const rank = { update: 0, create: 1, keep: 2 };
  events.sort((a, b) => rank[a.action] - rank[b.action]).splice(importLimits.previewEvents);

  const { options, question, table, encoding, assumedZone, hasSeries, problems } = reading;
  return {
    options,
    preview: { events, question, table, encoding, assumedZone, hasSeries },
    problems: problems.slice(0, importLimits.previewProblems),
    problemCount: problems.length,
    counts,
    total: matches.length,
  };
}

const SMALL_FILE_BYTES = 256 * 1024;

/** One file at a time for each organiser, and one large file for the site, which bounds memory. */
export function readSerially(ownerId: string, bytes: Buffer, options: Options): Promise<Reading> {
  const read = () => readFile(bytes, options);
  return serialise(`import:${ownerId}`, () =>
    bytes.length > SMALL_FILE_BYTES ? serialise('large-import', read) : read(),
  );
}

/** For all that comes between fetching a file and its preview, so that waiting files take no memory. */
export const serialisePreview = (ownerId: string, work: () => Promise<Import>) =>
  serialise(`preview:${ownerId}`, work);

/** Keeps a file that has been read, and notes what importing it would do. No event is written. */
export async function createImport(
  ownerId: string,
  bytes: Buffer,
  reading: Reading,
): Promise<Import> {
  const now = new Date();
  const created: Import = {
    _id: newId(),
    ownerId,
    name: reading.options.name ?? '',
    status: 'preview',
    ...(await previewOf(reading, ownerId)),
    done: 0,
    spared: 0,
    runner: null,
    leasedUntil: now,
    createdAt: now,
    expiresAt: new Date(now.getTime() + DAY),
  };
  await storeFile(created, bytes);
  await imports.insertOne(created);
  return created;
}

async function revise(before: Import, changes: Partial<Options>): Promise<Import> {
  const { _id, ownerId } = before;
  if (before.status !== 'preview') throw new Refusal(409, 'import_started');
  const options = withWindow({ ...before.options, ...changes });
  const reading = await readSerially(ownerId, await loadFile(_id), options);
  const after = await imports.findOneAndUpdate(
    { _id, status: 'preview' },
    { $set: await previewOf(reading, ownerId) },
    { returnDocument: 'after' },
  );
  if (!after) throw new Refusal(409, 'import_started');
  return after;
}

/** Reads the file again with some options changed. */
export const reviseImport = (before: Import, changes: Partial<Options>) =>
  serialisePreview(before.ownerId, () => revise(before, changes));

export async function discardImport({ _id }: Import): Promise<void> {
  const { deletedCount } = await imports.deleteOne({ _id, status: 'preview' });
  if (deletedCount === 0) throw new Refusal(409, 'import_started');
  await deleteFile(_id);
}
