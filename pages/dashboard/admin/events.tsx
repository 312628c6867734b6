import type { GetServerSidePropsContext } from 'next';
import { EventsScreen } from '@/components/admin/events-screen';
import { loadEvents } from '@/lib/workflows/admin/events';
import { adminEventSearch } from '@/lib/workflows/admin/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { parse } from '@/lib/platform/http/parse';
import { markSeen } from '@/lib/features/notifications/commands';
import { loadReviewQueue } from '@/lib/workflows/admin/review-queue';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'review'],
    async load(account, locale) {
      await markSeen(account._id, 'review', null);
      const list = await loadEvents(parse(adminEventSearch, context.query), locale);
      return { ...list, queue: await loadReviewQueue(locale) };
    },
  });
}

export default EventsScreen;
