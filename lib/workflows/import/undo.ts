import { deleteEvent, isUnused } from '@/lib/workflows/publishing/delete-event';
import { eventInput, events, inputOf } from '@/lib/features/events/schema';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { isClientError } from '@/lib/platform/http/refusal';
import { askedStatus } from '@/lib/workflows/publishing/review';
import { BATCH } from './match';
import { loadSteps } from './parts';
import type { Import } from './schema';
import { differs, namesOf, pick, type Step } from './steps';

/** Resolves to false where taking the step back would destroy what someone has added since. */
async function takeBack({ action, eventId, linkId, before, after, linkBefore }: Step) {
  const event = await events.findOne({ _id: eventId });
  const edited = namesOf(after).filter((name) => event && differs(after, event, name));

  if (event && action === 'create') {
    const isAsImported =
      JSON.stringify(inputOf({ ...event, status: askedStatus(event) })) ===
      JSON.stringify(eventInput.parse(after));
    if (!isAsImported || !(await isUnused(event))) return false;
    await deleteEvent(event);
  }
  if (event && action === 'update') {
    const untouched = namesOf(after).filter((name) => !edited.includes(name));
    if (untouched.length > 0) await updateEvent(eventId, pick(before, untouched));
  }

  if (!linkBefore) await importLinks.deleteOne({ _id: linkId, eventId });
  else if (action === 'update')
    await importLinks.updateOne({ _id: linkId }, { $set: { fields: linkBefore.fields } });
  return !event || edited.every((name) => !differs(before, event, name));
}

/** Takes back the steps from where the undoing stands, and yields how it stands after each batch. */
export async function* undoImport(job: Import): AsyncGenerator<Partial<Import>> {
  let { spared } = job;
  for (let position = job.done; position < job.total; position += BATCH) {
    for (const step of (await loadSteps(job._id, position)) ?? []) {
      const isUndone = await takeBack(step).catch((error) => {
        if (isClientError(error)) return false;
        throw error;
      });
      if (!isUndone) spared++;
    }
    yield { done: Math.min(position + BATCH, job.total), spared };
  }
}
