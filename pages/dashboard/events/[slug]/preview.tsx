import type { GetServerSidePropsContext } from 'next';
import { PreviewScreen } from '@/components/event-page/preview-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { canEditEvent } from '@/lib/features/events/permissions';

export function getServerSideProps(context: GetServerSidePropsContext) {
  // Not Next's draft mode: its cookie is the same for everyone, so it cannot guard one organiser's draft.
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['event', 'registration', 'comments', 'feeds'],
    load: async (event, locale) => ({
      page: await loadEventPage({ ...event, status: 'published' }, locale),
    }),
  });
}

export default PreviewScreen;
