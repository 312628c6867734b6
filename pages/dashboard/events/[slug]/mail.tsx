import type { GetServerSidePropsContext } from 'next';
import { MailScreen } from '@/components/mailings/mail-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { countAudience, listMail, listMailings } from '@/lib/features/mailings/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageAttendees,
    messages: ['mailings', 'statuses'],
    load: async (event, locale, account) => ({
      draftKey: `mailing:${account._id}:${event._id}`,
      audience: await countAudience(event),
      written: await listMailings(event, locale),
      log: await listMail(event, account, { limit: 20 }, locale),
    }),
  });
}

export default MailScreen;
