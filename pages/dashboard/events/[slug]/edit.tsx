import type { GetServerSidePropsContext } from 'next';
import { EditEventScreen } from '@/components/event-form/edit-event-screen';
import { managedEventProps } from '@/lib/dashboard/dashboard-props';
import { canEditEvent } from '@/lib/events/permissions';
import { toFullEvent } from '@/lib/events/public-event';
import { timeZoneNames } from '@/lib/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['eventForm'],
    load: async (event) => ({ event: toFullEvent(event), timeZones: timeZoneNames() }),
  });
}

export default EditEventScreen;
