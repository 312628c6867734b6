import type { Filter } from 'mongodb';
import type { EventDocument } from '@/lib/features/events/schema';
import { isSigned, sign } from '@/lib/platform/db/signature';

// A series' page is at its id, which every listed date gives away. Unlisted dates are therefore
// shown only at a second address, which adds a signature and to which only they link.

/** The path of the page of an event's series. Its feed is the same with `.ics`. */
export async function seriesPathOf({ series, unlisted }: EventDocument): Promise<string | null> {
  if (!series) return null;
  return `/series/${series.id}${unlisted ? `-${await sign('series', series.id)}` : ''}`;
}

/** The dates that the address of a series shows, or null if it is none. */
export async function datesAt(key: string): Promise<Filter<EventDocument> | null> {
  const [, id, signature] = /^([0-9a-f]{1,64})(?:-(.+))?$/.exec(key) ?? [];
  if (!id || (signature && !(await isSigned('series', id, signature)))) return null;
  return { 'series.id': id, status: { $ne: 'draft' }, ...(!signature && { unlisted: false }) };
}
