import type { GetServerSidePropsContext } from 'next';
import { EditEventScreen } from '@/components/event-form/edit-event-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canEditEvent } from '@/lib/features/events/permissions';
import { placesOf } from '@/lib/features/events/places';
import { toFullEvent } from '@/lib/features/events/public-event';
import { methodsOf } from '@/lib/features/payees/queries';
import { timeZoneNames } from '@/lib/platform/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['eventForm', 'prices', 'effects', 'link'],
    load: async (event, _, account) => ({
      event: toFullEvent(event),
      payee: { methods: await methodsOf(event.ownerId), isViewer: account._id === event.ownerId },
      places: await placesOf(account._id),
      timeZones: timeZoneNames(),
    }),
  });
}

export default EditEventScreen;
