import type { GetServerSidePropsContext } from 'next';
import { MessagesScreen } from '@/components/admin/messages-screen';
import { loadContactMessages } from '@/lib/workflows/admin/queries';
import { adminSearch } from '@/lib/workflows/admin/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { parse } from '@/lib/platform/http/parse';
import { markSeen } from '@/lib/features/notifications/commands';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin'],
    async load(account, locale) {
      await markSeen(account._id, 'message', null);
      return loadContactMessages(parse(adminSearch, context.query), locale);
    },
  });
}

export default MessagesScreen;
