import { pageById, type PageRequest } from '@/lib/platform/db/paging';
import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { comments, toPublicComment, type CommentPage } from './schema';

/** Newest first, each with its replies, oldest first. */
export async function listComments(
  event: EventDocument,
  page: PageRequest,
  locale: Locale,
): Promise<CommentPage> {
  if (event.comments === 'off') return { comments: [], nextCursor: null };
  const { items, nextCursor } = await pageById(
    comments,
    { eventId: event._id, state: 'visible', parentId: null },
    page,
    -1,
  );
  const parentId = { $in: items.map(({ _id }) => _id) };
  const replies =
    items.length > 0
      ? await comments.find({ parentId, state: 'visible' }, { sort: { _id: 1 } }).toArray()
      : [];
  return {
    comments: items.map((comment) => ({
      ...toPublicComment(comment, event, locale),
      replies: replies
        .filter((reply) => reply.parentId === comment._id)
        .map((reply) => toPublicComment(reply, event, locale)),
    })),
    nextCursor,
  };
}

/** Comments in every state, newest first: those of one event, or with an empty filter the whole site's. */
export async function listForModeration(
  filter: { eventId?: string; state?: 'held' },
  page: PageRequest,
  locale: Locale,
) {
  const { items, nextCursor } = await pageById(comments, filter, page, -1);
  const theirEvents = await events
    .find({ _id: { $in: items.map(({ eventId }) => eventId) } })
    .toArray();
  const listed = items.flatMap((comment) => {
    const event = theirEvents.find(({ _id }) => _id === comment.eventId);
    return event
      ? {
          ...toPublicComment(comment, event, locale),
          event: { slug: event.slug, title: event.title },
        }
      : [];
  });
  return { comments: listed, nextCursor };
}
export type ModerationPage = Awaited<ReturnType<typeof listForModeration>>;
