import { z } from 'zod';
import { commentInput, moderationInput } from '@/lib/features/comments/schema';
import { paging } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import { instant, nextCursor } from './shapes';

export const comment = z.object({
  id: z.string(),
  parentId: z.string().nullable(),
  name: z.string(),
  text: z.string(),
  createdAt: instant,
});

const oneComment = z.object({ comment });

export const commentsApi = {
  all: resource('/api/events/:slug/comments', {
    GET: {
      summary: 'List comments',
      query: paging,
      reply: z.object({ comments: z.array(comment), nextCursor }),
    },
    POST: { summary: 'Comment', body: commentInput, status: [201], reply: oneComment },
  }),
  one: resource('/api/events/:slug/comments/:id', {
    PATCH: {
      summary: 'Moderate a comment',
      access: 'organiser',
      body: moderationInput,
      reply: oneComment,
    },
    DELETE: { summary: 'Delete a comment', access: 'organiser' },
  }),
};
