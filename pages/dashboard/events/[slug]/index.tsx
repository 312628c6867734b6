import type { GetServerSidePropsContext } from 'next';
import { OverviewScreen } from '@/components/dashboard/overview-screen';
import { countStanding } from '@/lib/features/attendees/queries';
import { signUpsOverTime } from '@/lib/features/attendees/daily-registrations';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { eventPath } from '@/lib/features/events/paths';
import { canEditEvent } from '@/lib/features/events/permissions';
import { siteLink } from '@/lib/platform/http/site-link';
import { seatsOf } from '@/lib/features/registrations/availability';
import { countFollowing } from '@/lib/workflows/publishing/series-dates';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['overview'],
    load: async (event, locale) => ({
      seats: seatsOf(event, locale),
      signUps: await signUpsOverTime(event, locale),
      registered: await countStanding(event),
      following: await countFollowing(event),
      publicUrl: siteLink(locale, eventPath(event.slug)),
    }),
  });
}

export default OverviewScreen;
