import type { GetServerSidePropsContext } from 'next';
import { PaymentsScreen } from '@/components/payments/payments-screen';
import { countByStatus } from '@/lib/features/attendees/queries';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { listOutstanding } from '@/lib/features/takings/outstanding';
import { totalsOf } from '@/lib/features/takings/totals';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['takings'],
    load: async (event) => ({
      totals: await totalsOf(event),
      outstanding: await listOutstanding(event),
      unpaid: (await countByStatus(event)).awaiting_payment,
    }),
  });
}

export default PaymentsScreen;
