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
    async load(account, locale) {
      const [own, followers, attention] = await Promise.all([
        loadOwnEvents(account, context.query, locale),
        countFollowers(account._id),
        loadAttention(account, locale),
      ]);
      return { ...own, followers, attention };
    },
  });
}

export default OwnEventsScreen;
