import { z } from 'zod';
import { feedbackInput } from '@/lib/features/feedback/schema';
import { resource } from '@/lib/platform/http/resource';
import { count } from './shapes';

const rating = z.int().min(1).max(5);

export const feedbackApi = {
  own: resource('/api/tickets/:token/feedback', {
    POST: {
      summary: 'Rate an event that is over, or change your rating',
      body: feedbackInput,
      reply: z.object({ feedback: z.object({ rating, comment: z.string().nullable() }) }),
    },
  }),
  results: resource('/api/events/:slug/feedback', {
    GET: {
      summary: 'Read the ratings and comments, without names',
      access: 'organiser',
      reply: z.object({
        feedback: z.object({
          count,
          average: z.number().nullable(),
          ratings: z.array(z.object({ rating, count })),
          comments: z.array(z.object({ rating, comment: z.string() })),
        }),
      }),
    },
  }),
};
