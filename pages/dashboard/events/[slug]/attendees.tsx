import type { GetServerSidePropsContext } from 'next';
import { AttendeesScreen } from '@/components/attendees/attendees-screen';
import { answerTotals } from '@/lib/features/attendees/answer-totals';
import { countByStatus, listAttendees } from '@/lib/features/attendees/queries';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { statuses } from '@/lib/features/events/seat-counter';
import { registrationFormOf } from '@/lib/features/registrations/availability';

export function getServerSideProps(context: GetServerSidePropsContext) {
  const status = statuses.find((known) => known === context.query.status);
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['attendees', 'statuses', 'registration', 'takings'],
    load: async (event, locale) => ({
      first: await listAttendees(event, { limit: 50, status }),
      firstStatus: status ?? '',
      counts: await countByStatus(event),
      totals: await answerTotals(event),
      form: registrationFormOf(event, locale),
    }),
  });
}

export default AttendeesScreen;
