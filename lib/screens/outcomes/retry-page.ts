import { findPublicEvent } from '@/lib/features/events/queries';
import { isToken } from '@/lib/platform/db/ids';
import { findRefusedForm } from '@/lib/platform/http/refused-forms';
import type { Locale } from '@/lib/platform/i18n/locales';
import { registrationFormOf } from '@/lib/features/registrations/availability';
import { asPayable } from '@/lib/features/registrations/offer';
import { toOrganiser } from '@/lib/features/accounts/schema';
import { findPublicOrganiser } from '@/lib/screens/organisers/queries';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';
import { loadRsvpPage } from '@/lib/screens/guest-list/rsvp-page';

export async function loadRetryPage(id: string, locale: Locale) {
  const refused = isToken(id) ? await findRefusedForm(id) : null;
  if (!refused) return null;
  if (refused.error.code === 'database_away')
    return { refused, ticket: null, invitation: null, event: null, organiser: null };
  const event = await findPublicEvent(refused.params.slug ?? '');
  const changesTicket = refused.form === 'answers' && refused.values._method === 'PATCH';
  const ticket = changesTicket ? await loadTicketPage(refused.params.token ?? '', locale) : null;
  const followed = refused.params.handle && (await findPublicOrganiser(refused.params.handle));
  return {
    refused,
    organiser: followed ? toOrganiser(followed) : null,
    ticket,
    invitation:
      refused.form === 'rsvp' && refused.error.code !== 'invitee_not_found'
        ? await loadRsvpPage(refused.params.token ?? '', locale)
        : null,
    event: event && {
      title: event.title,
      registrationForm: registrationFormOf(await asPayable(event), locale),
    },
  };
}
export type RetryPage = NonNullable<Awaited<ReturnType<typeof loadRetryPage>>>;
