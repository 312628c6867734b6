import { countFormerSlugs, isSlugFree, retireSlug } from '@/lib/features/events/former-slugs';
import { eventLimits } from '@/lib/features/events/limits';
import { findEvent } from '@/lib/features/events/queries';
import type { EventDocument, EventInput } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { slugCandidate, slugify } from '@/lib/platform/text/slug';

type Named = Pick<EventDocument, '_id' | 'ownerId' | 'title' | 'start' | 'unlisted' | 'series'>;

const FIRST_RANDOM_CANDIDATE = 4;

/** A free slug from the title. An unlisted event is found only by its link, so that ends at random. */
export async function slugFromTitle(event: Named): Promise<string> {
  const { title, start, series, unlisted } = event;
  const name = (slugify(title) || 'event') + (series ? `-${start.slice(0, 10)}` : '');
  for (let attempt = unlisted ? FIRST_RANDOM_CANDIDATE : 1; ; attempt++) {
    const slug = slugCandidate(name, attempt);
    if (await isSlugFree(slug, event)) return slug;
  }
}

/** Drafts from before `wasPublished` was stored show it by having had registrations. */
export function hasBeenPublic({ status, wasPublished, seats }: EventDocument): boolean {
  return status !== 'draft' || wasPublished === true || seats.tallies.length > 0;
}

/** Whether a stranger could guess the slug of a draft that was never public. */
function isGuessable(event: EventDocument): boolean {
  if (hasBeenPublic(event)) return false;
  if (event.slugChosen) return !event.unlisted;
  const ending = /-[0-9a-f]{6}$/.exec(event.slug)?.[0];
  return !ending || `-${slugify(event.title)}`.endsWith(ending);
}

/** For a draft that is about to be public for the first time: its link, made from its final title. */
export async function proposeSlug(event: EventDocument): Promise<string | null> {
  if (hasBeenPublic(event)) return null;
  const name = slugify(event.title) || 'event';
  const ending = event.series ? `-${event.startDate}` : '';
  const fitsTitle = new RegExp(`^${name}${ending}(-[23]|-[0-9a-f]{6})?$`).test(event.slug);
  const isKept = (event.slugChosen || fitsTitle) && !(event.unlisted && isGuessable(event));
  return isKept ? event.slug : slugFromTitle(event);
}

const slugTaken = () =>
  new Refusal(409, 'slug_taken', { fields: { slug: { code: 'slug_taken' } } });

/** The slug that an edit leaves the event with, or else the reason to refuse the one it asks for. */
export async function slugAfter(before: EventDocument, after: EventInput, asked: string | null) {
  const { _id, slug, slugChosen = false } = before;
  if (!asked || asked === slug) {
    if (!after.unlisted || !isGuessable(before)) return { slug, slugChosen };
    return { slug: await slugFromTitle({ ...before, ...after }), slugChosen: false };
  }
  if (!(await isSlugFree(asked, before))) throw slugTaken();
  // Each former slug is barred to everyone else for good, so nobody may collect them.
  const max = eventLimits.formerSlugs;
  if ((await countFormerSlugs(_id)) >= max && !(await findEvent(asked, before.ownerId)))
    throw new Refusal(409, 'too_many_slugs', { values: { max } });
  return { slug: asked, slugChosen: true };
}

/** Lets the event's present slug lead to it after it has been given another. */
export const keepOldSlug = (event: EventDocument) =>
  retireSlug(event, { guessable: isGuessable(event) });
