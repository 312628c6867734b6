import { findAccount } from '@/lib/features/accounts/queries';
import { toOrganiser } from '@/lib/features/accounts/schema';
import { hasOrganiserPage } from '@/lib/features/events/queries';
import { whyNoFeedback } from '@/lib/features/feedback/commands';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { settings } from '@/lib/platform/config/settings';

/**
 * What a ticket offers beyond its event. Anyone can get a ticket for any address, so it must not
 * tell whether that address follows the organiser already.
 */
export async function followUpOf(ticket: Ticket) {
  const { event, registration } = ticket;
  const isOffered = settings().smtpUrl && registration.status === 'confirmed' && !event.demo;
  const owner =
    isOffered && (await hasOrganiserPage(event.ownerId)) && (await findAccount(event.ownerId));
  return {
    feedback: whyNoFeedback(ticket) ? null : registration.rating ? 'given' : 'wanted',
    organiser: owner ? toOrganiser(owner) : null,
  } as const;
}
