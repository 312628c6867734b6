import { whyNoFeedback } from '@/lib/features/feedback/commands';
import { feedbackOf } from '@/lib/features/feedback/queries';
import { requireTicket } from '@/lib/features/registrations/ticket';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';

export async function loadFeedbackPage(token: string, locale: Locale) {
  const ticket = await requireTicket(token);
  const obstacle = whyNoFeedback(ticket);
  return {
    token,
    title: ticket.event.title,
    given: feedbackOf(ticket.registration),
    obstacle: obstacle && translator(locale, 'errors')(obstacle),
  };
}
export type FeedbackPage = Awaited<ReturnType<typeof loadFeedbackPage>>;
