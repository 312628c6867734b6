import { z } from 'zod';
import { eventInput, type EventInput } from '@/lib/features/events/schema';
import { collection } from '@/lib/platform/db/database';
import { line, optional, ticked, webAddress } from '@/lib/platform/http/fields';
import type { Problem } from '@/lib/platform/http/refusal';
import { outboundAddress } from '@/lib/platform/outbound/address';
import { readOptions } from '@/lib/workflows/import/options';
import type { ImportProblem } from '@/lib/workflows/import/problems';
import type { Fields } from '@/lib/workflows/import/reading';
import { sourceLimits } from './limits';

const url = z
  .string()
  .overwrite((value) => value.trim().replace(/^webcals:/i, 'https:'))
  .superRefine((value, context) => {
    const { error } = outboundAddress.safeParse(value.replace(/^webcal:/i, 'https:'));
    for (const issue of error?.issues.slice(0, 1) ?? []) context.addIssue({ ...issue });
  })
  .describe('An iCalendar feed or a published CSV file: https, http or webcal.');

export const previewInput = z.object({
  url,
  /** The organiser's own zone, used if the calendar names none. */
  homeZone: readOptions.shape.timeZone,
});

/** How a calendar's events appear here. */
const subscriptionInput = z.object({
  name: optional(line(sourceLimits.name)).describe(
    'Shown on its events. By default the calendar’s own name, or else its host.',
  ),
  link: optional(webAddress).describe(
    'Where that name leads. By default the host’s home page, as a feed’s address may be a secret.',
  ),
  admission: eventInput.shape.admission.unwrap().exclude(['invited']).default('none'),
});

/** A series is followed from today on, so a source has no fixed dates to read between. */
const feedOptions = readOptions
  .omit({ from: true, until: true })
  .extend(previewInput.pick({ homeZone: true }).shape);

export const sourceInput = z.object({ url, ...feedOptions.shape, ...subscriptionInput.shape });
export type SourceInput = z.output<typeof sourceInput>;

export const removalOptions = z.object({
  deleteEvents: z
    .preprocess(
      (input) => (input === 'true' || input === 'false' ? input === 'true' : input),
      ticked,
    )
    .describe('Also deletes its events, except those with registrations or in another calendar.'),
});

/** What tells whether a feed is still the one that was last taken over. */
export interface Version {
  etag: string | null;
  lastModified: string | null;
  hash: string;
  size: number;
  endsWithLineBreak: boolean;
  /** When to read it even if it is the same, because its series have further dates by then. */
  rereadAt: Date | null;
}

/** A calendar that an organiser follows. */
export interface Source {
  _id: string;
  ownerId: string;
  /** May hold a secret, so only the owner sees it. */
  url: string;
  name: string;
  link: string;
  admission: EventInput['admission'];
  options: z.output<typeof feedOptions>;
  version: Version | null;
  /** How many events the feed lists, and the first of the entries that were left out. */
  total: number;
  skipped: ImportProblem[];
  /** Why the last attempt changed nothing, and how many in a row have failed. */
  problem: Problem | null;
  failures: number;
  /** When it was last found to be in step. */
  syncedAt: Date | null;
  dueAt: Date;
}

/** Ties an entry of a feed to its event. It outlives the event, which therefore stays deleted. */
export interface Entry {
  _id: string;
  sourceId: string;
  eventId: string;
  /** What identifies it within the feed. */
  key: string;
  /** Hashes under which the owner's other feeds find it. */
  marks: string[];
  /** What the feed said last. Null until the event has been created. */
  said: Fields | null;
  /** What is being written to the event. Noted first, or after a crash it would pass for an edit. */
  writing: Fields | null;
  /** The feed has stopped listing it. */
  gone: boolean;
  startsAt: number;
}

export const sources = collection<Source>('sources');
export const entries = collection<Entry>('sourceEntries');
