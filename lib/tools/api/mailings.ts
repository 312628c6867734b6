import { z } from 'zod';
import { mailingInput } from '@/lib/features/mailings/schema';
import { notificationInput } from '@/lib/features/notifications/schema';
import { resource } from '@/lib/platform/http/resource';
import { count, registrationStatus } from './shapes';

const mailing = z.object({
  id: z.string(),
  subject: z.string(),
  text: z.string(),
  statuses: z.array(registrationStatus),
  attendance: z.enum(['came', 'absent']).nullable(),
  counts: z.record(z.string(), count).describe('Its copies, by how their delivery stands.'),
});

export const mailingsApi = {
  all: resource('/api/events/:slug/messages', {
    GET: {
      summary: 'List the messages to attendees',
      access: 'organiser',
      reply: z.object({ messages: z.array(mailing) }),
    },
    POST: {
      summary: 'Write to attendees',
      access: 'organiser',
      body: mailingInput,
      status: [201],
      reply: z.object({ message: mailing.pick({ id: true }) }),
    },
  }),
  notifications: resource('/api/account/notifications', {
    GET: {
      summary: 'Read how often you are mailed about requests, comments and contact messages',
      access: 'session',
      reply: notificationInput,
    },
    PATCH: {
      summary: 'Choose how often you are mailed',
      access: 'session',
      body: notificationInput,
      reply: notificationInput,
    },
  }),
};
