import type { GetServerSidePropsContext } from 'next';
import { DoorScreen } from '@/components/door/door-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { readDoor } from '@/lib/features/door/queries';
import { canCheckIn } from '@/lib/features/events/permissions';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canCheckIn,
    messages: ['door', 'statuses', 'registration'],
    load: async (event, locale) => ({
      door: await readDoor(event, locale),
      maxGuests: event.maxGuests,
    }),
  });
}

export default DoorScreen;
