import { z } from 'zod';
import { importStatuses } from '@/lib/workflows/import/schema';
import { newEventInput } from '@/lib/features/series/schema';

// What replies are promised to hold. They may hold more. The tests check real replies against these.

const instant = z.iso.datetime();
const count = z.int().min(0);
const nextCursor = z.string().nullable();

export const error = z.object({
  error: z.object({
    code: z.string(),
    message: z.string(),
    fields: z.record(z.string(), z.string()).optional(),
  }),
});

export const event = newEventInput.extend({
  slug: z.string(),
  allDay: z.boolean(),
  startsAt: instant,
  endsAt: instant,
  startDate: z.iso.date(),
  endDate: z.iso.date().describe('Inclusive.'),
  online: z.boolean().describe('Only organisers and confirmed attendees also get `onlineUrl`.'),
  revision: count,
});

const status = z.string().describe('Such as confirmed, waitlisted, pending or cancelled.');
export const registration = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  status,
  guests: count,
  ticketType: z.string().nullable(),
  answers: z.record(z.string(), z.union([z.string(), z.boolean()])),
  checkedInAt: instant.nullable(),
  createdAt: instant,
});

export const comment = z.object({
  id: z.string(),
  parentId: z.string().nullable(),
  name: z.string(),
  text: z.string(),
  createdAt: instant,
});

export const importJob = z.object({
  id: z.string(),
  status: z.enum(importStatuses),
  question: z.string().nullable().describe('What must be answered before it can be confirmed.'),
  counts: z.object({ create: count, update: count, keep: count }),
  done: count,
  total: count,
  problems: z.array(z.object({ where: z.string(), message: z.string(), skipped: z.boolean() })),
});

export const replies = {
  health: z.object({ status: z.literal('ok'), database: z.enum(['mongodb', 'embedded']) }),
  status: z.object({ status: z.string() }),
  account: z.object({ account: z.object({ name: z.string(), handle: z.string() }) }),
  event: z.object({ event }),
  created: z.object({ event, occurrences: z.array(event).optional() }),
  events: z.object({ events: z.array(event), nextCursor }),
  seats: z.object({
    capacity: count.nullable(),
    taken: count,
    left: count.nullable(),
    waitlisted: count,
  }),
  registered: z.object({ registration: z.object({ status, token: z.string().optional() }) }),
  registration: z.object({ registration }),
  registrations: z.object({ registrations: z.array(registration), nextCursor }),
  ticket: z.object({ registration, event }),
  comment: z.object({ comment }),
  comments: z.object({ comments: z.array(comment), nextCursor }),
  import: z.object({ import: importJob }),
  upload: z.object({ upload: z.object({ id: z.string(), url: z.string() }) }),
  version: z.object({ version: count }),
  /** Its shape is not promised. */
  object: z.looseObject({}),
};
