import type { EventDocument } from '@/lib/features/events/schema';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { ratings } from './limits';
import type { Feedback } from './schema';

/** What a ticket's holder has said, if anything. */
export function feedbackOf({ rating, ratingComment = null }: Registration): Feedback | null {
  return rating ? { rating, comment: ratingComment } : null;
}

/** Without names, and not in the order of the attendee list, which would give them away. */
export async function feedbackResults({ _id: eventId }: EventDocument) {
  const given: Feedback[] = [];
  const rated = { status: 'confirmed' as const, eventId, rating: { $gt: 0 } };
  for await (const batch of batchesById(registrations, rated))
    given.push(...batch.flatMap((registration) => feedbackOf(registration) ?? []));

  const sum = given.reduce((total, { rating }) => total + rating, 0);
  return {
    count: given.length,
    average: given.length > 0 ? Math.round((10 * sum) / given.length) / 10 : null,
    ratings: ratings.map((rating) => ({
      rating,
      count: given.filter((one) => one.rating === rating).length,
    })),
    comments: given
      .flatMap(({ rating, comment }) => (comment ? { rating, comment } : []))
      .sort((a, b) => b.rating - a.rating || a.comment.localeCompare(b.comment)),
  };
}
