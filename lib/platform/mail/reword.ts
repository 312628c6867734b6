import type { Letter } from './letter';
import { outbox, type Mail } from './outbox';

/** What an edit of an event can change in a letter. */
const wordingOf = (letter: Letter | null) => JSON.stringify([letter?.subject, letter?.items]);

/**
 * Gives a waiting mail the letter that would be written now, or drops it if there would be none.
 * True if it said that already, and so can go as it was read.
 */
export async function reword({ _id, letter }: Mail, current: Letter | null): Promise<boolean> {
  if (current && wordingOf(current) === wordingOf(letter)) return true;
  if (current)
    await outbox.updateOne({ _id }, { $set: { letter: current, subject: current.subject } });
  else await outbox.deleteOne({ _id });
  return false;
}
