import { z } from 'zod';
import { editOptions, eventInput, eventSearch } from '@/lib/features/events/schema';
import { newEventInput, scopeQuery, seriesOptions } from '@/lib/features/series/schema';
import { resource } from '@/lib/platform/http/resource';
import { site } from '@/lib/platform/site/store';
import { event, nextCursor } from './shapes';

const eventChanges = eventInput.extend({
  ...editOptions.shape,
  ...seriesOptions.shape,
  revision: z.int().describe('Refuses with 409 if the event has changed since.'),
});
const newEvent = newEventInput.extend({
  timeZone: z
    .preprocess((given) => given || (site().timeZone ?? given), eventInput.shape.timeZone)
    .describe('By default the site’s, if it has one.'),
});
const oneEvent = z.object({ event });

export const eventsApi = {
  all: resource('/api/events', {
    GET: {
      summary: 'List events, soonest first',
      query: eventSearch,
      reply: z.object({ events: z.array(event), nextCursor }),
    },
    POST: {
      summary: 'Create an event or a series',
      access: 'organiser',
      body: newEvent,
      status: [201],
      reply: oneEvent.extend({ occurrences: z.array(event).optional() }),
    },
  }),
  one: resource('/api/events/:slug', {
    GET: { summary: 'Read an event', reply: oneEvent },
    PATCH: {
      summary: 'Change an event',
      access: 'organiser',
      query: scopeQuery,
      body: eventChanges,
      partial: true,
      reply: oneEvent,
    },
    DELETE: { summary: 'Delete an event', access: 'organiser', query: scopeQuery },
  }),
  uploads: resource('/api/uploads', {
    POST: {
      summary: 'Upload a cover image',
      access: 'organiser',
      body: 'file',
      status: [201],
      reply: z.object({ upload: z.object({ id: z.string(), url: z.string() }) }),
    },
  }),
};
