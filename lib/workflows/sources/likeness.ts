import type { EventDocument } from '@/lib/features/events/schema';
import { hashOf } from '@/lib/platform/text/hash';
import type { Fields, ReadEvent } from '@/lib/workflows/import/reading';
import type { Entry } from './schema';

type Looks = Pick<Fields, 'title' | 'start' | 'location'>;
export type Dated = Looks & { startsAt: number };

export const comparable = (text: string | null) =>
  (text ?? '').toLowerCase().replace(/[\s\p{P}]+/gu, '');

/** An all-day event is the same date in any zone, and a timed one the same instant. */
const momentOf = ({ start, startsAt }: Dated) => (start.includes('T') ? startsAt : start);

export const datedOf = ({ fields, startsAt }: ReadEvent): Dated => ({ ...fields, startsAt });

export const datedEvent = (event: EventDocument) => ({
  ...event,
  startsAt: event.startsAt.getTime(),
});

export function datedEntry({ said, writing, startsAt }: Entry) {
  const fields = said ?? writing;
  return fields && { ...fields, startsAt };
}

export const titleAndDay = ({ title, start }: Looks) =>
  `${start.slice(0, 10)} ${comparable(title)}`;

/** "Story time" at ten in two libraries is two events, but one feed may give the fuller address. */
export function looksTheSame(a: Dated, b: Dated): boolean {
  const [here, there] = [comparable(a.location), comparable(b.location)];
  const isOnePlace = here.includes(there) || there.includes(here);
  return comparable(a.title) === comparable(b.title) && momentOf(a) === momentOf(b) && isOnePlace;
}

export const sharesTitleOrStart = (a: Dated, b: Dated) =>
  comparable(a.title) === comparable(b.title) || momentOf(a) === momentOf(b);

/** Some feeds just count their entries. A table's short id comes after the table's name. */
export const mayBeCounted = (id: string) => /(^| )\S{1,7}$/.test(id);

/** For two that share an id. */
export function mayBeTheSame(a: Dated, b: Dated, id: string): boolean {
  return mayBeCounted(id) ? looksTheSame(a, b) : sharesTitleOrStart(a, b);
}

/** The first stands for its title and start, and the second for its id if it has one. */
export function marksOf(read: ReadEvent, ownerId: string): string[] {
  const looks = [comparable(read.fields.title), momentOf(datedOf(read))];
  return (read.id ? [looks, read.id] : [looks]).map((mark) =>
    hashOf(JSON.stringify([ownerId, mark])).slice(0, 22),
  );
}
