import type { GetServerSidePropsContext } from 'next';
import { DoorScreen } from '@/components/door/door-screen';
import { managedEventProps } from '@/lib/dashboard/dashboard-props';
import { readDoor } from '@/lib/door/queries';
import { canCheckIn } from '@/lib/events/permissions';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canCheckIn,
    messages: ['door', 'statuses'],
    load: async (event) => ({ door: await readDoor(event) }),
  });
}

export default DoorScreen;
