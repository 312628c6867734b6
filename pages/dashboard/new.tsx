import type { GetServerSidePropsContext } from 'next';
import { NewEventScreen } from '@/components/event-form/new-event-screen';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { timeZoneNames } from '@/lib/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['eventForm'],
    load: async () => ({ timeZones: timeZoneNames() }),
  });
}

export default NewEventScreen;
