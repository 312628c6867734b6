import { events } from '@/lib/features/events/schema';
import { newId } from '@/lib/platform/db/ids';
import type { Match } from '@/lib/workflows/import/match';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { datedEntry, datedEvent, datedOf, looksTheSame, marksOf, mayBeTheSame } from './likeness';
import { entries, type Entry, type Source } from './schema';

/** The same event in another of the owner's feeds, unless this feed lists that one already. */
async function twinElsewhere({ _id: sourceId, ownerId }: Source, match: Match) {
  const marks = marksOf(match, ownerId);
  const others = { marks: { $in: marks }, sourceId: { $ne: sourceId } };
  for (const twin of await entries.find(others, { limit: 100 }).toArray()) {
    const [theirs, ours] = [datedEntry(twin), datedOf(match)];
    const sharedId = twin.marks[1] === marks[1] && match.id;
    const isSame =
      theirs && (looksTheSame(theirs, ours) || (sharedId && mayBeTheSame(theirs, ours, sharedId)));
    if (isSame && !(await entries.findOne({ eventId: twin.eventId, sourceId }))) return twin;
  }
}

/** The event that the importer has found for it, unless a feed has claimed that. */
async function unfollowedEvent(match: Match) {
  const { eventId } = match;
  if (!eventId || (await entries.findOne({ eventId }))) return null;
  const event = await events.findOne({ _id: eventId });
  const link = await importLinks.findOne({ _id: match.linkId, eventId });
  // The event may have been edited beyond recognition since the feed last said this.
  if (link?.fields.title === match.fields.title) return event;
  const isSame = event && (!match.id || mayBeTheSame(datedEvent(event), datedOf(match), match.id));
  return isSame ? event : null;
}

/** An entry for what is new in the feed, with the event that is on the site already, if any. */
export async function newEntry(source: Source, match: Match) {
  const twin = await twinElsewhere(source, match);
  const existing = twin ? null : await unfollowedEvent(match);
  const entry: Entry = {
    _id: newId(),
    sourceId: source._id,
    eventId: twin?.eventId ?? existing?._id ?? newId(),
    key: match.linkId,
    marks: marksOf(match, source.ownerId),
    said: twin?.said || existing ? match.fields : null,
    writing: null,
    gone: false,
    startsAt: match.startsAt,
  };
  return { entry, twin, existing };
}
