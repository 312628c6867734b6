import { z } from 'zod';
import { resource } from '@/lib/platform/http/resource';
import { removalOptions, sourceInput } from '@/lib/workflows/sources/schema';
import { count, instant } from './shapes';

const source = z.object({
  id: z.string(),
  url: z.string(),
  name: z.string(),
  link: z.string(),
  total: count.describe('The events that the feed lists.'),
  problem: z.string().nullable().describe('Why the last attempt changed nothing.'),
  skipped: z.array(z.object({ where: z.string(), message: z.string() })),
  syncedAt: instant.nullable(),
  dueAt: instant,
});

const reply = z.object({ source });
const access = 'organiser';

export const sourcesApi = {
  all: resource('/api/sources', {
    GET: {
      summary: 'List your subscribed calendars',
      access,
      reply: z.object({ sources: z.array(source) }),
    },
    POST: { summary: 'Subscribe to a calendar', access, body: sourceInput, status: [201], reply },
  }),
  one: resource('/api/sources/:id', {
    GET: { summary: 'Read how a calendar stands', access, reply },
    DELETE: { summary: 'Unsubscribe', access, query: removalOptions },
  }),
  refresh: resource('/api/sources/:id/refresh', {
    POST: { summary: 'Bring its events in step, and wait for that', access, reply },
  }),
};
