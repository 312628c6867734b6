import type { GetServerSidePropsContext } from 'next';
import { OverviewScreen } from '@/components/dashboard/overview-screen';
import { countStanding } from '@/lib/attendees/queries';
import { signUpsOverTime } from '@/lib/attendees/sign-ups';
import { managedEventProps } from '@/lib/dashboard/dashboard-props';
import { eventPath } from '@/lib/events/paths';
import { canEditEvent } from '@/lib/events/permissions';
import { siteLink } from '@/lib/http/site-link';
import { seatsOf } from '@/lib/registrations/availability';
import { countFollowing } from '@/lib/series/queries';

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
