import type { GetServerSidePropsContext } from 'next';
import { MailScreen } from '@/components/mailings/mail-screen';
import { countByStatus } from '@/lib/features/attendees/queries';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { listMail, listMailings } from '@/lib/features/mailings/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['mailings', 'statuses'],
    load: async (event, locale) => ({
      counts: await countByStatus(event),
      written: await listMailings(event, locale),
      log: await listMail(event, { limit: 20 }, locale),
    }),
  });
}

export default MailScreen;
