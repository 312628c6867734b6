import type { GetServerSidePropsContext } from 'next';
import { EditEventScreen } from '@/components/event-form/edit-event-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canEditEvent } from '@/lib/features/events/permissions';
import { toFullEvent } from '@/lib/features/events/public-event';
import { timeZoneNames } from '@/lib/platform/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['eventForm', 'effects', 'link'],
    load: async (event) => ({ event: toFullEvent(event), timeZones: timeZoneNames() }),
  });
}

export default EditEventScreen;
