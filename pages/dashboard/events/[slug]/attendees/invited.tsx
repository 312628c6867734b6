import type { GetServerSidePropsContext } from 'next';
import { GuestListScreen } from '@/components/guest-list/guest-list-screen';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadGuestListPage } from '@/lib/screens/guest-list/guest-list-page';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['guestList'],
    load: loadGuestListPage,
  });
}

export default GuestListScreen;
