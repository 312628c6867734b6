import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import type { EventDocument } from '@/lib/features/events/schema';
import { email, line, orNull, text } from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import type { Locale } from '@/lib/platform/i18n/locales';
import { toIso } from '@/lib/platform/time/clock-time';
import { formatInstant } from '@/lib/platform/time/format';
import { MAX_COMMENT } from './limits';

export const commentInput = z.object({
  name: line(MAX_NAME).min(1),
  email,
  text: text(MAX_COMMENT).min(1),
  /** The comment that this one answers. */
  parentId: orNull(line(40)),
});
export type CommentInput = z.output<typeof commentInput>;

export const moderationInput = z.object({ state: z.enum(['visible', 'hidden']) });

export interface CommentDocument extends CommentInput {
  _id: string;
  eventId: string;
  emailKey: string;
  /** Only `visible` ones are public. */
  state: 'visible' | 'held' | 'hidden';
  /** The account of an organiser of the event, if one wrote it. */
  organiserId: string | null;
  createdAt: Date;
}

export const comments = collection<CommentDocument>('comments');

/** Never with the email address. `posted` is `createdAt` in words, in the event's zone. */
export function toPublicComment(comment: CommentDocument, event: EventDocument, locale: Locale) {
  const { _id, parentId, name, text, state, organiserId, createdAt } = comment;
  return {
    id: _id,
    parentId,
    name,
    text,
    state,
    byOrganiser: organiserId !== null,
    createdAt: toIso(createdAt),
    posted: formatInstant(createdAt, event.timeZone, locale),
  };
}
export type PublicComment = ReturnType<typeof toPublicComment>;

export interface CommentPage {
  comments: (PublicComment & { replies: PublicComment[] })[];
  nextCursor: string | null;
}
