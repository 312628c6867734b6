import type { GetServerSidePropsContext } from 'next';
import { OwnEventsScreen } from '@/components/dashboard/own-events-screen';
import { countFollowers } from '@/lib/features/followers/queries';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadOwnEvents } from '@/lib/screens/dashboard/own-events';
import { loadAttention } from '@/lib/screens/dashboard/attention';

// SSR, like the whole dashboard: personal, and guarded on the server.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: [],
    load: async (account, locale) => ({
      ...(await loadOwnEvents(account, context.query, locale)),
      followers: await countFollowers(account._id),
      attention: await loadAttention(account, locale),
    }),
  });
}

export default OwnEventsScreen;
