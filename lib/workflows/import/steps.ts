import { newId } from '@/lib/platform/db/ids';
import { events, whenFields, type EventDocument } from '@/lib/features/events/schema';
import { importLinks, type ImportLink } from '@/lib/workflows/publishing/import-links';
import type { Match } from './match';
import type { Fields } from './reading';
import type { Action, Counts } from './schema';

/** What an import does with one entry, and what it takes to undo that. */
export interface Step {
  action: Action;
  linkId: string;
  eventId: string;
  /** The fields that it writes, and what they were. */
  after: Partial<Fields>;
  before: Partial<Fields>;
  linkBefore: ImportLink | null;
}

type Name = keyof Fields;

const isAboutWhen = (name: Name) => whenFields.some((field) => field === name);

export const namesOf = (fields: Partial<Fields>) => Object.keys(fields) as Name[];

export const pick = (source: Partial<Fields>, names: Name[]): Partial<Fields> =>
  Object.fromEntries(names.map((name) => [name, source[name]]));

export const differs = (a: Partial<Fields>, b: Partial<Fields>, name: Name) =>
  (isAboutWhen(name) ? whenFields : [name]).some(
    (each) => JSON.stringify(a[each]) !== JSON.stringify(b[each]),
  );

const isEmpty = (value: unknown) => value === null || (Array.isArray(value) && value.length === 0);

/** What the file has changed since its last import. Without one, what it states and the event lacks. */
function changedNames(fields: Fields, event: EventDocument, link: ImportLink | null): Name[] {
  const changedInFile = (name: Name) => {
    if (link?.eventId === event._id) return differs(fields, link.fields, name);
    if (name === 'status') return fields.status === 'cancelled' && event.status === 'published';
    return isAboutWhen(name) || !isEmpty(fields[name]);
  };
  return namesOf(fields).filter((name) => changedInFile(name) && differs(fields, event, name));
}

export async function planSteps(batch: Match[]): Promise<Step[]> {
  const ids = batch.flatMap(({ eventId }) => eventId ?? []);
  const existing = await events.find({ _id: { $in: ids } }).toArray();
  const linked = await importLinks
    .find({ _id: { $in: batch.map(({ linkId }) => linkId) } })
    .toArray();

  return batch.map(({ linkId, eventId, fields }) => {
    const event = existing.find(({ _id }) => _id === eventId);
    const linkBefore = linked.find(({ _id }) => _id === linkId) ?? null;
    if (!event)
      return {
        action: 'create',
        linkId,
        eventId: newId(),
        after: fields,
        before: {},
        linkBefore: null,
      };
    const names = changedNames(fields, event, linkBefore);
    const action = names.length > 0 ? 'update' : 'keep';
    return {
      action,
      linkId,
      eventId: event._id,
      after: pick(fields, names),
      before: pick(event, names),
      linkBefore,
    };
  });
}

export const noCounts: Counts = { create: 0, update: 0, keep: 0 };

export function addCounts(counts: Counts, steps: Step[]): Counts {
  const sum = { ...counts };
  for (const { action } of steps) sum[action]++;
  return sum;
}
