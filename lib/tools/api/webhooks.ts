import { z } from 'zod';
import { paging } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import {
  deliveryStatuses,
  offReasons,
  webhookChange,
  webhookInput,
} from '@/lib/platform/webhooks/schema';
import { count, event, instant, nextCursor, registration } from './shapes';

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  enabled: z.boolean(),
  off: z.enum(offReasons).nullable().describe('Why it is switched off.'),
});

const delivery = z.object({
  id: z.string().describe('With `msg_` before it, this is the `webhook-id`.'),
  type: z.string(),
  body: z.string(),
  status: z.enum(deliveryStatuses),
  attempts: count,
  problem: z.string().nullable(),
  createdAt: instant,
  nextAttemptAt: instant.nullable(),
});

const access = 'organiser';

export const webhooksApi = {
  all: resource('/api/webhooks', {
    GET: { summary: 'List your webhooks', access, reply: z.object({ webhooks: z.array(webhook) }) },
    POST: {
      summary: 'Add a webhook, and get its secret this once',
      access,
      body: webhookInput,
      status: [201],
      reply: z.object({ webhook: webhook.extend({ secret: z.string() }) }),
    },
  }),
  one: resource('/api/webhooks/:id', {
    PATCH: {
      summary: 'Switch a webhook on or off',
      access,
      body: webhookChange,
      reply: z.object({ webhook }),
    },
    DELETE: { summary: 'Delete a webhook and its deliveries', access },
  }),
  test: resource('/api/webhooks/:id/test', {
    POST: { summary: 'Send a test', access, status: [202] },
  }),
  deliveries: resource('/api/webhooks/:id/deliveries', {
    GET: {
      summary: 'List deliveries, newest first',
      access,
      query: paging,
      reply: z.object({ deliveries: z.array(delivery), nextCursor }),
    },
  }),
  retry: resource('/api/webhooks/:id/deliveries/:delivery/retry', {
    POST: { summary: 'Send a delivery again', access, status: [202] },
  }),
};

const id = z.string().describe('Stays the same when the slug changes.');
const eventData = z.object({ event: z.intersection(z.object({ id }), event) });
const eventName = z.object({ id, slug: z.string(), title: z.string() });
const registrationData = z.object({ event: eventName, registration });

/** Each type of message: when it is sent, and its `data`. More types may come. */
export const webhookTypes: Record<string, [string, z.ZodType]> = {
  'event.created': ['An event has been created, perhaps as a draft', eventData],
  'event.updated': ['An event has been edited, published or reinstated', eventData],
  'event.cancelled': ['An event has been cancelled', eventData],
  'event.deleted': [
    'An event has been deleted, with its registrations',
    z.object({ event: eventName.omit({ title: true }) }),
  ],
  'registration.pending': [
    'A registration awaits approval or a confirmed address',
    registrationData,
  ],
  'registration.awaiting_payment': ['Seats are held until a party has paid', registrationData],
  'registration.expired': [
    'Seats have been released because they were not paid for',
    registrationData,
  ],
  'registration.confirmed': ['A party has been given its seats', registrationData],
  'registration.waitlisted': ['A party has joined the waitlist', registrationData],
  'registration.updated': ['A registration has changed, but not its status', registrationData],
  'registration.cancelled': ['A registration has been cancelled', registrationData],
  'registration.declined': ['A request has been declined', registrationData],
  'registration.erased': [
    'A person’s details have been erased, on request or because their time was up',
    z.object({ event: eventName, registration: registration.pick({ id: true }) }),
  ],
  'registration.checked_in': ['A party has been checked in', registrationData],
  'registration.check_in_undone': ['A check-in has been undone', registrationData],
  'payment.received': ['Money has arrived. A seat or a refund follows', registrationData],
  'payment.undone': [
    'A payment that was recorded by mistake has been taken back',
    registrationData,
  ],
  'payment.refund_owed': ['Money has to go back', registrationData],
  'payment.refunded': ['Money has gone back', registrationData],
  'payment.refund_failed': ['A refund to a card has failed', registrationData],
  'webhook.test': ['A test has been asked for', z.object({})],
};
