import type { GetServerSidePropsContext } from 'next';
import { MailScreen } from '@/components/mailings/mail-screen';
import { countByStatus } from '@/lib/attendees/queries';
import { managedEventProps } from '@/lib/dashboard/dashboard-props';
import { canManageAttendees } from '@/lib/events/permissions';
import { listMail, listMessages } from '@/lib/mailings/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['mailings', 'statuses'],
    load: async (event, locale) => ({
      counts: await countByStatus(event),
      written: await listMessages(event, locale),
      log: await listMail(event, { limit: 20 }, locale),
    }),
  });
}

export default MailScreen;
