import { collection } from '@/lib/platform/db/database';
import type { Stored } from '@/lib/platform/db/engine';
import { newId } from '@/lib/platform/db/ids';
import type { CollectionName } from '@/lib/platform/db/indexes';
import { activeWebhooks, queueWebhooks, type Message } from './queue';

// Without transactions, a change and its delivery cannot be stored together. So the change leaves a
// note in its own document, and that stays until the delivery is queued:
//
//     change + note ── delivery, under the note's key ── note removed
//
// After a crash, a job finds the note and does the rest.

export interface Noted extends Stored {
  /** Each is a type, a time and an id, with spaces between. */
  webhookNotes?: string[];
}

/** What to store with a change. Empty for an owner without webhooks. */
export async function notesFor(ownerId: string, type: string): Promise<string[]> {
  return (await activeWebhooks(ownerId)).length > 0 ? [`${type} ${Date.now()} ${newId()}`] : [];
}

/** The part of an update that adds such a note. */
export async function pushNote(ownerId: string, type: string) {
  const [note] = await notesFor(ownerId, type);
  return note ? { $push: { webhookNotes: note } } : {};
}

export const withNotes = { webhookNotes: { $gt: '' } };

/** Queues a message for each of the document's notes, and removes them. */
export async function queueNotes(
  name: CollectionName,
  { _id, webhookNotes: notes = [] }: Noted,
  ownerId: string,
  content: () => Pick<Message, 'about' | 'data'>,
): Promise<void> {
  if (notes.length === 0) return;
  await queueWebhooks(ownerId, () =>
    notes.map((note) => {
      const [type = '', time, id] = note.split(' ');
      return { key: `${_id}:${id}`, type, at: new Date(Number(time)), ...content() };
    }),
  );
  for (const note of notes)
    await collection<Noted>(name).updateOne({ _id }, { $pull: { webhookNotes: note } });
}
