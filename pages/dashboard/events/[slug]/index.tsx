import type { GetServerSidePropsContext } from 'next';
import { OverviewScreen } from '@/components/dashboard/overview-screen';
import { settings } from '@/lib/config/settings';
import { managedEventProps } from '@/lib/dashboard/dashboard-props';
import { eventPath } from '@/lib/events/paths';
import { canEditEvent } from '@/lib/events/permissions';
import { seatsOf } from '@/lib/registrations/availability';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['overview'],
    load: async (event, locale) => ({
      seats: seatsOf(event, locale),
      publicUrl: settings().siteUrl + eventPath(event.slug),
    }),
  });
}

export default OverviewScreen;
