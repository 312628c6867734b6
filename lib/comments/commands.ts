import { newId } from '@/lib/db/ids';
import type { EventDocument } from '@/lib/events/schema';
import { eventSubject } from '@/lib/events/subjects';
import { expirePages } from '@/lib/page-cache/changes';
import { comments, type CommentDocument, type CommentInput } from './schema';

export async function addComment(
  event: EventDocument,
  input: CommentInput,
): Promise<CommentDocument> {
  const comment = { ...input, _id: newId(), eventId: event._id, createdAt: new Date() };
  await comments.insertOne(comment);
  await expirePages(eventSubject(event.slug));
  return comment;
}
