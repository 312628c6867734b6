import { collection } from '@/lib/platform/db/database';
import { hashOf } from '@/lib/platform/text/hash';
import { events, type EventDocument } from './schema';

/** A slug that an event has given up, or had when it was deleted. It is kept for good. */
interface FormerSlug {
  /** A hash, because a slug spells out a title, and deleting an event must leave none behind. */
  _id: string;
  eventId: string;
  ownerId: string;
  /** It followed from the title of a draft, so someone who uses it may only have guessed it. */
  guessable: boolean;
}

const formerSlugs = collection<FormerSlug>('formerSlugs');

/** Call it before the event lets go of its slug, so that there is no moment in which it is free. */
export async function retireSlug(event: EventDocument, { guessable = false } = {}): Promise<void> {
  const $set = { eventId: event._id, ownerId: event.ownerId, guessable };
  await formerSlugs.updateOne({ _id: hashOf(event.slug) }, { $set }, { upsert: true });
}

export const countFormerSlugs = (eventId: string) => formerSlugs.countDocuments({ eventId });

/** An event may go back to a slug of its own, and an owner may use a deleted event's again. */
export async function isSlugFree(
  slug: string,
  { _id, ownerId }: Pick<EventDocument, '_id' | 'ownerId'>,
): Promise<boolean> {
  // In this order, a slug that is being retired meanwhile is found by one of the two reads.
  const holder = await events.findOne({ slug });
  if (holder) return holder._id === _id;
  const former = await formerSlugs.findOne({ _id: hashOf(slug) });
  if (!former || former.eventId === _id) return true;
  return former.ownerId === ownerId && !(await events.findOne({ _id: former.eventId }));
}

/** A guessable slug leads to an unlisted event only for its team, whose scripts may still use it. */
export async function findByFormerSlug(slug: string, accountId?: string) {
  const former = await formerSlugs.findOne({ _id: hashOf(slug) });
  const event = former && (await events.findOne({ _id: former.eventId }));
  const isHidden = former?.guessable && event?.unlisted;
  return isHidden && !(accountId && event.memberIds.includes(accountId)) ? null : event;
}
