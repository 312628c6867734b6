import type { GetServerSidePropsContext } from 'next';
import { EventsScreen } from '@/components/admin/events-screen';
import { loadEvents } from '@/lib/workflows/admin/events';
import { adminEventSearch } from '@/lib/workflows/admin/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { parse } from '@/lib/platform/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin'],
    load: (_, locale) => loadEvents(parse(adminEventSearch, context.query), locale),
  });
}

export default EventsScreen;
