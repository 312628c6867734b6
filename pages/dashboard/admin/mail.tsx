import type { GetServerSidePropsContext } from 'next';
import { MailScreen } from '@/components/admin/mail-screen';
import { mailSearch } from '@/lib/features/mailings/schema';
import { parse } from '@/lib/platform/http/parse';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadAllMail } from '@/lib/workflows/admin/mail';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'adminMail', 'mailings'],
    load: async (account, locale) => ({
      ownAddress: account.email,
      first: await loadAllMail(parse(mailSearch, {}), locale),
    }),
  });
}

export default MailScreen;
