import type { GetServerSidePropsContext } from 'next';
import { OverviewScreen } from '@/components/dashboard/overview-screen';
import { attendanceOf } from '@/lib/features/attendees/attendance';
import { countActive } from '@/lib/features/attendees/queries';
import { dailyRegistrations } from '@/lib/features/attendees/daily-registrations';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadFeedbackOverview } from '@/lib/screens/dashboard/feedback-overview';
import { eventPath } from '@/lib/features/events/paths';
import { canEditEvent, canRefundEveryone } from '@/lib/features/events/permissions';
import { siteLink } from '@/lib/platform/http/site-link';
import { seatsOf } from '@/lib/features/registrations/availability';
import { refundsToDo } from '@/lib/features/takings/outstanding';
import { proposeSlug } from '@/lib/workflows/publishing/slugs';
import { countFollowing } from '@/lib/workflows/publishing/series-dates';
import { guestSummaryOf } from '@/lib/screens/guest-list/guest-list-page';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['overview', 'guestList', 'effects', 'link', 'attendance', 'takings', 'feedback'],
    load: async (event, locale, account) => ({
      seats: seatsOf(event, locale),
      daily: await dailyRegistrations(event, locale),
      attendance: await attendanceOf(event),
      feedback: await loadFeedbackOverview(event, locale, account),
      admission: event.admission,
      guests: await guestSummaryOf(event, account),
      refunds: canRefundEveryone(account, event) ? await refundsToDo(event) : null,
      registered: await countActive(event),
      proposedSlug: await proposeSlug(event),
      following: await countFollowing(event),
      publicUrl: siteLink(locale, eventPath(event.slug)),
    }),
  });
}

export default OverviewScreen;
