import { createEvent } from '@/lib/workflows/publishing/create-event';
import { eventInput } from '@/lib/features/events/schema';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { isClientError } from '@/lib/platform/http/refusal';
import { importLimits } from './limits';
import { BATCH, type Match } from './match';
import { loadFile, loadSteps, storeSteps } from './parts';
import { matchAll, readSerially } from './preview';
import { causeOf, type ImportProblem } from './problems';
import type { Import } from './schema';
import { addCounts, noCounts, planSteps, type Step } from './steps';

async function carryOut({ action, eventId, after }: Step, ownerId: string): Promise<void> {
  if (action === 'create') await createEvent(eventInput.parse(after), { _id: eventId, ownerId });
  if (action === 'update') await updateEvent(eventId, after);
}

/**
 * The steps are noted before they are taken, with the old values and the ids of the new events.
 * After a crash the same steps are taken again, which changes nothing twice.
 */
async function applyBatch(job: Import, position: number, batch: Match[]) {
  const { ownerId } = job;
  const steps = (await loadSteps(job._id, position)) ?? (await planSteps(batch));
  await storeSteps(job, position, steps);

  const problems: ImportProblem[] = [];
  const writes = [];
  for (const step of steps) {
    const match = batch.find(({ linkId }) => linkId === step.linkId);
    if (!match) continue;
    try {
      await carryOut(step, ownerId);
      const $set = { ownerId, eventId: step.eventId, fields: match.fields };
      writes.push({ updateOne: { filter: { _id: step.linkId }, update: { $set }, upsert: true } });
    } catch (error) {
      if (!isClientError(error)) throw error;
      problems.push({ place: match.place, ...causeOf(error), skipped: true });
      step.action = 'keep';
    }
  }
  await importLinks.bulkWrite(writes);
  return { steps, problems };
}

/** Writes the events from where the import stands, and yields how it stands after each batch. */
export async function* applyImport(job: Import): AsyncGenerator<Partial<Import>> {
  const reading = await readSerially(job.ownerId, await loadFile(job._id), job.options);
  const matches = await matchAll(reading, job.ownerId);
  let { problems, problemCount } = job;
  let counts = job.done === 0 ? noCounts : job.counts;

  for (let position = job.done; position < matches.length; position += BATCH) {
    const batch = matches.slice(position, position + BATCH);
    const result = await applyBatch(job, position, batch);
    counts = addCounts(counts, result.steps);
    problems = problems.concat(result.problems).slice(0, importLimits.previewProblems);
    problemCount += result.problems.length;
    const progress = { done: position + batch.length, total: matches.length, counts };
    yield result.problems.length > 0 ? { ...progress, problems, problemCount } : progress;
  }
}
