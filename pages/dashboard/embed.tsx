import type { GetServerSidePropsContext } from 'next';
import { EmbedBuilderScreen } from '@/components/feeds/embed-builder-screen';
import { popularTopics } from '@/lib/features/events/outlook';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['embedBuilder'],
    load: async ({ handle }) => ({ handle, topics: await popularTopics(50) }),
  });
}

export default EmbedBuilderScreen;
