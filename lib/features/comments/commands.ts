import { newId } from '@/lib/platform/db/ids';
import type { EventDocument } from '@/lib/features/events/schema';
import { eventTag } from '@/lib/features/events/cache-tags';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { addressKey } from '@/lib/platform/text/address';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { notifyOrganisers } from '@/lib/features/notifications/commands';
import { MAX_REPLIES } from './limits';
import { comments, type CommentDocument, type CommentInput } from './schema';

/** Threads are one level deep: an answer to a reply joins the same thread. */
async function threadOf(eventId: string, answeredId: string): Promise<string> {
  const answered = await comments.findOne({ _id: answeredId, eventId, state: 'visible' });
  if (!answered) throw new Refusal(404, 'comment_not_found');
  const parentId = answered.parentId ?? answered._id;
  if ((await comments.countDocuments({ parentId })) >= MAX_REPLIES) {
    throw new Refusal(409, 'thread_full', { values: { max: MAX_REPLIES } });
  }
  return parentId;
}

/** What an organiser writes carries their badge, and is never held. */
export async function addComment(
  event: EventDocument,
  input: CommentInput,
  organiserId: string | null,
  _id = newId(),
): Promise<CommentDocument> {
  if (event.comments === 'off') throw new Refusal(403, 'comments_off');
  const comment: CommentDocument = {
    ...input,
    _id,
    eventId: event._id,
    parentId: input.parentId && (await threadOf(event._id, input.parentId)),
    emailKey: addressKey(input.email),
    state: event.comments === 'held' && !organiserId ? 'held' : 'visible',
    organiserId,
    createdAt: new Date(),
  };
  await unlessDuplicate(comments.insertOne(comment));
  await expirePages(eventTag(event.slug));
  if (!organiserId) await notifyOrganisers(event, 'comment', [_id]);
  return comment;
}

/** Hiding a comment hides its replies with it. */
export async function moderateComment(
  event: EventDocument,
  _id: string,
  state: CommentDocument['state'],
) {
  const comment = await comments.findOneAndUpdate(
    { _id, eventId: event._id },
    { $set: { state } },
    { returnDocument: 'after' },
  );
  if (!comment) throw new Refusal(404, 'comment_not_found');
  await expirePages(eventTag(event.slug));
  return comment;
}

export async function deleteComment(event: EventDocument, _id: string): Promise<void> {
  await comments.deleteMany({ parentId: _id, eventId: event._id });
  const { deletedCount } = await comments.deleteOne({ _id, eventId: event._id });
  if (deletedCount === 0) throw new Refusal(404, 'comment_not_found');
  await expirePages(eventTag(event.slug));
}

/** All that one person has written, with the replies to it. The caller expires the pages. */
export async function eraseComments(
  author: { emailKey: string } | { organiserId: string },
): Promise<void> {
  for (const { _id } of await comments.find(author).toArray())
    await comments.deleteMany({ parentId: _id });
  await comments.deleteMany(author);
}
