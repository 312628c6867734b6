import type { Account } from '@/lib/features/accounts/schema';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { isOver } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import { askingEndsAt } from '@/lib/features/feedback/ask';
import { feedbackResults } from '@/lib/features/feedback/queries';
import { Room } from '@/lib/features/registrations/room';
import { settings } from '@/lib/platform/config/settings';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatInstant } from '@/lib/platform/time/format';

/** Null until the event is over, and where there is nothing to show and nobody left to ask. */
export async function loadFeedbackOverview(event: EventDocument, locale: Locale, viewer: Account) {
  if (event.status !== 'published' || !isOver(event) || !canManageAttendees(viewer, event))
    return null;
  const { askFeedback, feedbackAt, timeZone } = event;
  const results = await feedbackResults(event);
  const canAsk = askingEndsAt(event) > new Date();
  if (results.count === 0 && (new Room(event).taken === 0 || !(askFeedback || canAsk))) return null;
  const isAhead = settings().smtpUrl && feedbackAt && feedbackAt > new Date();
  return {
    results,
    isAsking: askFeedback,
    askingAt: isAhead ? formatInstant(feedbackAt, timeZone, locale) : null,
  };
}
export type FeedbackOverview = NonNullable<Awaited<ReturnType<typeof loadFeedbackOverview>>>;
