import { z } from 'zod';
import { accountInput, passwordChangeInput } from '@/lib/features/accounts/schema';
import { attendeeSearch, decisionInput } from '@/lib/features/attendees/schema';
import { commentInput, moderationInput } from '@/lib/features/comments/schema';
import { contactInput } from '@/lib/features/contact/schema';
import { checkInInput, doorSearch } from '@/lib/features/door/schema';
import { eventLimits } from '@/lib/features/events/limits';
import { eventInput, eventSearch, type EventDocument } from '@/lib/features/events/schema';
import { addressInput, paging } from '@/lib/platform/http/fields';
import { readOptions, uploadOptions } from '@/lib/workflows/import/options';
import { mailingInput } from '@/lib/features/mailings/schema';
import { revalidateInput } from '@/lib/platform/page-cache/regenerate';
import { confirmationInput, registrationInput } from '@/lib/features/registrations/input';
import { newEventInput, scopeQuery } from '@/lib/features/series/schema';
import { invitationInput } from '@/lib/features/teams/schema';
import { registration, replies } from './replies';

export interface Operation {
  summary: string;
  /** Who may call it. Without this, anyone. */
  access?: 'organiser' | 'session' | 'secret';
  query?: z.ZodObject;
  body?: z.ZodType | 'file';
  /** The body gives only the fields that change. */
  partial?: true;
  /** 200 unless stated, or 204 where there is no reply. */
  status?: number[];
  /** A schema, or a media type. */
  reply?: z.ZodType | string;
}

/** A registration's schema depends on its event. This one allows what any event can. */
const anyEvent = {
  maxGuests: eventLimits.guests,
  questions: [],
  ticketTypes: [],
} as unknown as EventDocument;

const answers = registration.shape.answers.describe("By the ids of the event's questions.");
const registering = registrationInput(anyEvent).out.extend({
  ticketType: z.string().optional().describe('Required where the event has several.'),
  answers: answers.optional(),
});

const eventChanges = eventInput.extend({
  revision: z.int().describe('Refuses with 409 if the event has changed since.'),
});
const [organiser, calendar] = ['organiser', 'text/calendar'] as const;

// prettier-ignore
export const operations: Record<string, Operation> = {
  'GET /api/health': { summary: 'Check the site and its database', reply: replies.health },
  'GET /api/health/live': { summary: 'Check only that the server runs', reply: replies.health.pick({ status: true }) },
  'GET /api/metrics': { summary: 'Metrics for Prometheus', access: 'secret', reply: 'text/plain' },
  'GET /api/openapi.json': { summary: 'Read this document', reply: replies.object },
  'POST /api/accounts': { summary: 'Create an account', body: accountInput, status: [201], reply: replies.account },
  'GET /api/account': { summary: 'Read your own account', access: organiser, reply: replies.account },
  'POST /api/account/password': { summary: 'Change your password', access: 'session', body: passwordChangeInput, reply: replies.status },

  'GET /api/events': { summary: 'List events, soonest first', query: eventSearch, reply: replies.events },
  'POST /api/events': { summary: 'Create an event or a series', access: organiser, body: newEventInput, status: [201], reply: replies.created },
  'GET /api/events/{slug}': { summary: 'Read an event', reply: replies.event },
  'PATCH /api/events/{slug}': { summary: 'Change an event', access: organiser, query: scopeQuery, body: eventChanges, partial: true, reply: replies.event },
  'DELETE /api/events/{slug}': { summary: 'Delete an event', access: organiser, query: scopeQuery },
  'GET /api/events/{slug}/seats': { summary: 'Count the seats', reply: replies.seats },
  'POST /api/uploads': { summary: 'Upload a cover image', access: organiser, body: 'file', status: [201], reply: replies.upload },

  'POST /api/events/{slug}/registrations': { summary: 'Register; 200 without a token if the address already is', body: registering, status: [201, 200], reply: replies.registered },
  'GET /api/events/{slug}/registrations': { summary: 'List registrations, as JSON or CSV', access: organiser, query: attendeeSearch, reply: replies.registrations },
  'PATCH /api/events/{slug}/registrations/{id}': { summary: 'Decide on a registration', access: organiser, body: decisionInput, reply: replies.registration },
  'DELETE /api/events/{slug}/registrations/{id}': { summary: 'Erase a registration', access: organiser },
  'POST /api/events/{slug}/attendees': { summary: 'Add an attendee', access: organiser, body: registering, status: [201], reply: replies.registration },
  'GET /api/events/{slug}/check-ins': { summary: 'Search the door list', access: organiser, query: doorSearch, reply: replies.object },
  'POST /api/events/{slug}/check-ins': { summary: 'Check a guest in', access: organiser, body: checkInInput, status: [201], reply: replies.object },
  'DELETE /api/events/{slug}/check-ins/{id}': { summary: 'Undo a check-in', access: organiser },
  'GET /api/events/{slug}/messages': { summary: 'List the messages to attendees', access: organiser, reply: replies.object },
  'POST /api/events/{slug}/messages': { summary: 'Write to attendees', access: organiser, body: mailingInput, status: [201], reply: replies.object },
  'GET /api/events/{slug}/team': { summary: 'List the team', access: organiser, reply: replies.object },
  'POST /api/events/{slug}/team': { summary: 'Invite someone to the team', access: organiser, body: invitationInput, status: [201], reply: replies.object },
  'DELETE /api/events/{slug}/team/{id}': { summary: 'Remove someone from the team', access: organiser },

  'POST /api/tickets': { summary: 'Mail an address its tickets', body: addressInput, status: [202], reply: replies.status },
  'GET /api/tickets/{token}': { summary: 'Read a ticket', reply: replies.ticket },
  'PATCH /api/tickets/{token}': { summary: 'Change the answers', body: z.object({ answers }), reply: replies.ticket },
  'DELETE /api/tickets/{token}': { summary: 'Cancel a registration', reply: replies.ticket },
  'POST /api/tickets/{token}/confirmation': { summary: 'Confirm the email address', body: confirmationInput, reply: replies.ticket },
  'DELETE /api/tickets/{token}/data': { summary: 'Erase your registration' },

  'GET /api/events/{slug}/comments': { summary: 'List comments', query: paging, reply: replies.comments },
  'POST /api/events/{slug}/comments': { summary: 'Comment', body: commentInput, status: [201], reply: replies.comment },
  'PATCH /api/events/{slug}/comments/{id}': { summary: 'Moderate a comment', access: organiser, body: moderationInput, reply: replies.comment },
  'DELETE /api/events/{slug}/comments/{id}': { summary: 'Delete a comment', access: organiser },
  'POST /api/newsletter': { summary: 'Subscribe to the newsletter', body: addressInput, status: [201], reply: replies.status },
  'POST /api/contact': { summary: 'Write to the site', body: contactInput, status: [201], reply: replies.status },

  'POST /api/imports': { summary: 'Upload a file of events for a preview', access: organiser, query: uploadOptions, body: 'file', status: [201], reply: replies.import },
  'GET /api/imports/{id}': { summary: 'Read the preview or the progress', access: organiser, reply: replies.import },
  'PATCH /api/imports/{id}': { summary: 'Change how the file is read', access: organiser, body: readOptions, reply: replies.import },
  'DELETE /api/imports/{id}': { summary: 'Discard a preview', access: organiser },
  'POST /api/imports/{id}/confirm': { summary: 'Start the import', access: organiser, status: [202], reply: replies.import },
  'POST /api/imports/{id}/undo': { summary: 'Undo the import', access: organiser, status: [202], reply: replies.import },

  'POST /api/revalidate': { summary: 'Regenerate cached pages', access: 'secret', body: revalidateInput, reply: replies.object },
  'POST /api/rendering/version': { summary: "Raise the rendering lab's counter", reply: replies.version },

  'GET /calendar.ics': { summary: "The site's calendar", reply: calendar },
  'GET /events/{slug}.ics': { summary: 'One event as a calendar', reply: calendar },
  'GET /topics/{topic}.ics': { summary: "A topic's calendar", reply: calendar },
  'GET /organisers/{handle}.ics': { summary: "An organiser's calendar", reply: calendar },
  'GET /feed.xml': { summary: 'Upcoming events as an Atom feed', reply: 'application/atom+xml' },
  'GET /sitemap.xml': { summary: 'The sitemap, or an index of its parts', reply: 'application/xml' },
  'GET /sitemap-{part}.xml': { summary: 'One part of the sitemap', reply: 'application/xml' },
  'GET /robots.txt': { summary: 'Rules for crawlers', reply: 'text/plain' },
};
