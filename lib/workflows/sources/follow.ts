import { eventInput, type EventDocument } from '@/lib/features/events/schema';
import type { Match } from '@/lib/workflows/import/match';
import type { Fields } from '@/lib/workflows/import/reading';
import { differs, namesOf, pick, planSteps } from '@/lib/workflows/import/steps';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { credit, creditOf, handOver } from './credit';
import { marksOf } from './likeness';
import { newEntry } from './new-entry';
import type { Pair } from './pair';
import { findWithAskedStatus, writeUnedited } from './write-unedited';
import { entries, type Entry, type Source } from './schema';

/** What the feed last wrote to the event, given that a crash or a refusal may have come between. */
async function lastWritten({ eventId, said, writing }: Entry): Promise<Fields | null> {
  const event = said && writing && (await findWithAskedStatus(eventId));
  if (!event) return said ?? writing;
  const written = namesOf(writing).filter((name) => !differs(writing, event, name));
  return { ...said, ...pick(writing, written) };
}

/** Brings the event to what the feed says now. Safe to repeat after a crash at any point. */
async function write(source: Source, entry: Entry, fields: Fields, changes: Partial<Entry>) {
  const { _id, eventId, said, ...rest } = entry;
  const before = await lastWritten(entry);
  const noted = { ...rest, eventId, said: said && before, writing: fields };
  await entries.updateOne({ _id }, { $set: noted }, { upsert: true });
  if (!said) {
    const { ownerId, admission } = source;
    const origin = { _id: eventId, ownerId, source: creditOf(source) };
    await createEvent(eventInput.parse({ ...fields, admission }), origin);
  }
  if (before) await writeUnedited(entry, before, fields);
  await entries.updateOne({ _id }, { $set: { ...changes, said: fields, writing: null } });
}

/** Follows an event that came from a file, or from a calendar that is no longer subscribed to. */
async function adopt(source: Source, event: EventDocument, match: Match): Promise<void> {
  if (!event.source && !(await importLinks.findOne({ eventId: event._id }))) return;
  if (match.fields.status === 'draft' && event.status !== 'draft') return;
  await credit(event, source);
  const [step] = await planSteps([match]);
  if (step?.action === 'update') await updateEvent(event._id, step.after);
}

async function followNew(source: Source, match: Match): Promise<void> {
  const { entry, twin, existing } = await newEntry(source, match);
  if (existing) await adopt(source, existing, match);
  if (entry.said && !twin?.gone) return void (await entries.insertOne(entry));
  // An event that has moved from one feed to another was cancelled in between.
  const event =
    twin?.said && match.fields.status !== 'draft' && (await findWithAskedStatus(entry.eventId));
  if (event && event.source) await credit(event, source);
  await write(source, { ...entry, said: twin?.said ?? null }, match.fields, {});
}

/** Takes over one event that the feed lists. If the feed says what it said before, it writes nothing. */
export async function follow(source: Source, { match, entry }: Pair): Promise<void> {
  if (!entry) return followNew(source, match);
  const { fields, linkId: key, startsAt } = match;
  const now = { key, startsAt, marks: marksOf(match, source.ownerId), gone: false };
  const { said, writing } = entry;
  if (!said || writing || namesOf(fields).some((name) => differs(said, fields, name)))
    return write(source, entry, fields, now);
  if (entry.key !== key || entry.gone) await entries.updateOne({ _id: entry._id }, { $set: now });
}

/** For an entry that the feed has stopped listing: its event is cancelled, if it is still to come. */
export async function dropEntry(source: Source, entry: Entry): Promise<void> {
  const { _id, eventId } = entry;
  // Feeds drop what is over, and nothing more is going to happen to that.
  if (entry.startsAt <= Date.now()) return void (await entries.deleteOne({ _id }));
  if (entry.gone) return;
  const event = await findWithAskedStatus(eventId);
  if (!event && !entry.said) return void (await entries.deleteOne({ _id }));
  const said = await lastWritten(entry);
  const isExpected = event?.status === 'published' && event.startsAt > new Date();
  if (said && !(await handOver(entry)) && isExpected) {
    // Feeds that dropped it earlier can then reinstate it too.
    const dropped = { eventId, gone: true, said: { $ne: null } };
    await entries.updateMany(dropped, { $set: { 'said.status': 'cancelled' } });
    return write(source, entry, { ...said, status: 'cancelled' }, { gone: true });
  }
  await entries.updateOne({ _id }, { $set: { gone: true, said, writing: null } });
}
