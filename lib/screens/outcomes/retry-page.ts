import { findPublicEvent } from '@/lib/features/events/queries';
import { findRefusedForm } from '@/lib/platform/http/refused-forms';
import type { Locale } from '@/lib/platform/i18n/locales';
import { registrationFormOf } from '@/lib/features/registrations/availability';
import { requireTicket } from '@/lib/features/registrations/ticket';

export async function loadRetryPage(id: string, locale: Locale) {
  const refused = /^[\w-]{32}$/.test(id) ? await findRefusedForm(id) : null;
  if (!refused) return null;
  if (refused.error.code === 'database_away') return { refused, questions: null, event: null };
  const event = await findPublicEvent(refused.params.slug ?? '');
  const isAboutAnswers = refused.form === 'answers' && refused.values._method === 'PATCH';
  const questions = isAboutAnswers
    ? (await requireTicket(refused.params.token ?? '')).event.questions
    : null;
  return {
    refused,
    questions,
    event: event && { title: event.title, registrationForm: registrationFormOf(event, locale) },
  };
}
export type RetryPage = NonNullable<Awaited<ReturnType<typeof loadRetryPage>>>;
