import type { Filter } from 'mongodb';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { isSigned, sign } from '@/lib/platform/db/signature';
import { series } from './schema';

// A series' page is at its id, which every listed date gives away. Unlisted dates are therefore
// shown only at a second address, which adds a signature and to which only secret links lead.

const publicDates = (id: string): Filter<EventDocument> => ({
  'series.id': id,
  status: { $ne: 'draft' },
  unlisted: false,
});

/**
 * Whether those who have this date's link may see the unlisted dates. Not if the link was once
 * public or may be guessed, nor if the date is a private one in a public series.
 */
export async function revealsUnlisted(event: EventDocument): Promise<boolean> {
  const { series: place, unlisted, slug, slugChosen } = event;
  if (!place || !unlisted || slugChosen || !/-[0-9a-f]{6}$/.test(slug)) return false;
  const stored = await series.findOne({ _id: place.id });
  return stored ? stored.template.input.unlisted : !(await events.findOne(publicDates(place.id)));
}

/** The page of an event's series, if that has anything to show. Its feed is the same with `.ics`. */
export async function seriesPathOf(event: EventDocument): Promise<string | null> {
  const id = event.series?.id;
  if (!id) return null;
  if (await revealsUnlisted(event)) return `/series/${id}-${await sign('series', id)}`;
  return event.unlisted && !(await events.findOne(publicDates(id))) ? null : `/series/${id}`;
}

/** The dates that the address of a series shows, or null if it is none. */
export async function datesAt(key: string): Promise<Filter<EventDocument> | null> {
  const [, id, signature] = /^([0-9a-f]{1,64})(?:-(.+))?$/.exec(key) ?? [];
  if (!id || (signature && !(await isSigned('series', id, signature)))) return null;
  return signature ? { 'series.id': id, status: { $ne: 'draft' } } : publicDates(id);
}
