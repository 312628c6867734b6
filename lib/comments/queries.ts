import { pageById, type PageRequest } from '@/lib/db/paging';
import type { EventDocument } from '@/lib/events/schema';
import type { Locale } from '@/lib/i18n/locales';
import { comments, toPublicComment, type CommentPage } from './schema';

/** Newest first. */
export async function listComments(
  event: EventDocument,
  page: PageRequest,
  locale: Locale,
): Promise<CommentPage> {
  const { items, nextCursor } = await pageById(comments, { eventId: event._id }, page, -1);
  return { comments: items.map((comment) => toPublicComment(comment, event, locale)), nextCursor };
}
