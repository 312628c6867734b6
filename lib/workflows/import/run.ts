import { isDatabaseAway } from '@/lib/platform/db/errors';
import { newId } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { whileRenewing } from '@/lib/platform/db/renewal';
import { log } from '@/lib/platform/log/log';
import { DAY } from '@/lib/platform/time/clock-time';
import { applyImport } from './apply';
import { importLimits } from './limits';
import { deleteFile } from './parts';
import { imports, underWay, type Import } from './schema';
import { undoImport } from './undo';

const LEASE_MS = 15_000;
const lease = () => ({ leasedUntil: new Date(Date.now() + LEASE_MS) });

/** Two imports of one organiser at once could each create the same event. */
function begin({ _id, ownerId }: Import, from: Import['status'][], changes: Partial<Import>) {
  return serialise(`begin-import:${ownerId}`, async () => {
    const running = await imports.findOne({ ownerId, ...underWay });
    if (running && running._id !== _id) throw new Refusal(409, 'import_busy');
    return imports.findOneAndUpdate(
      { _id, status: { $in: from } },
      { $set: { ...changes, done: 0, leasedUntil: new Date(0) } },
      { returnDocument: 'after' },
    );
  });
}

/** Marks the import as due. `runImport` does the work. */
export async function confirmImport(job: Import): Promise<Import> {
  const { question } = job.preview;
  if (question) throw new Refusal(409, question.code, { values: question.values });
  if (job.total === 0) throw new Refusal(409, 'import_no_events');
  const expiresAt = new Date(Date.now() + importLimits.undoDays * DAY);
  const started = await begin(job, ['preview'], { status: 'importing', expiresAt });
  if (!started) throw new Refusal(409, 'import_started');
  return started;
}

export async function requestUndo(job: Import): Promise<Import> {
  const started = await begin(job, ['imported', 'failed'], { status: 'undoing' });
  if (!started) throw new Refusal(409, 'import_not_undoable');
  return started;
}

/** Carries an import or its undoing to the end, unless it is in someone else's hands. */
export async function runImport(_id: string, onProgress?: (job: Import) => void): Promise<void> {
  const mine = { _id, runner: newId() };
  const job = await imports.findOneAndUpdate(
    { _id, ...underWay, leasedUntil: { $lt: new Date() } },
    { $set: { runner: mine.runner, ...lease() } },
    { returnDocument: 'after' },
  );
  if (!job) return;

  const save = (changes: Partial<Import>) =>
    imports.updateOne(mine, { $set: { ...lease(), ...changes } });
  const renew = () => save({});
  const isUndo = job.status === 'undoing';
  const work = async () => {
    for await (const progress of (isUndo ? undoImport : applyImport)(job)) {
      if ((await save(progress)).matchedCount === 0) return;
      onProgress?.({ ...job, ...progress });
    }
    await save({ status: isUndo ? 'undone' : 'imported', runner: null });
    await deleteFile(_id);
  };

  try {
    await whileRenewing(LEASE_MS, renew, work);
  } catch (error) {
    // After an outage it is taken up again. Any other fault would only come back.
    if (!isDatabaseAway(error)) await save({ status: 'failed', runner: null });
    throw error;
  }
}

/** Nothing waits for it: if this process ends first, `resumeImports` carries on. */
export function runInBackground({ _id }: Import): void {
  runImport(_id).catch((error) => log().error({ error }, 'import interrupted'));
}
