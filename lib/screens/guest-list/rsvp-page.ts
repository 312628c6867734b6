import { pictureOf } from '@/lib/features/covers/picture';
import { isOver } from '@/lib/features/events/schedule';
import { requireInvitation, rsvpOf } from '@/lib/features/guest-list/queries';
import { registrationFormOf, seatsOf } from '@/lib/features/registrations/availability';
import { asPayable } from '@/lib/features/registrations/offer';
import { ownerOf } from '@/lib/features/registrations/mail-cause';
import type { Locale } from '@/lib/platform/i18n/locales';
import { renderMarkdown } from '@/lib/platform/text/markdown';
import { factsOf } from '@/lib/screens/events/event-page';

/** Null while the event is a draft, which an invited guest may see no more than anyone else. */
export async function loadRsvpPage(token: string, locale: Locale) {
  const { invitee, event } = await requireInvitation(token);
  const { slug, title, summary, status } = event;
  if (status === 'draft') return null;
  const { state, registration } = await rsvpOf(invitee);
  const isOn = status === 'published';
  return {
    token,
    state,
    name: registration?.name ?? invitee.name,
    email: invitee.email,
    note: invitee.note,
    ticket:
      registration && state !== 'unanswered'
        ? {
            token: registration.token,
            /** A priced one is cancelled on its own page, which says what is refunded. */
            hasPrice: Boolean(registration.payment),
            canCancel: isOn && !isOver(event) && !registration.checkedInAt,
          }
        : null,
    event: {
      slug,
      title,
      summary,
      cancelReason: event.cancelReason ?? null,
      host: (await ownerOf(event))?.name ?? '',
      cover: pictureOf(event, 'page'),
      descriptionHtml: renderMarkdown(event.description ?? ''),
    },
    facts: factsOf(event, locale, isOn && state === 'going'),
    form: {
      ...registrationFormOf(event, locale),
      needsApproval: false,
      seats: seatsOf(await asPayable(event), locale, true),
    },
  };
}
export type RsvpPage = NonNullable<Awaited<ReturnType<typeof loadRsvpPage>>>;
