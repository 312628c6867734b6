import type { EventInput } from '@/lib/features/events/schema';
import { collection } from '@/lib/platform/db/database';

/** Ties an entry of an organiser's files to the event that it became, and is deleted with that. */
export interface ImportLink {
  _id: string;
  ownerId: string;
  eventId: string;
  /** What the file said last time. Only what differs from this is applied, so edits survive. */
  fields: Partial<EventInput>;
}

export const importLinks = collection<ImportLink>('importedEvents');
