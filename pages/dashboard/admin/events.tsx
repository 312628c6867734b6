import type { GetServerSidePropsContext } from 'next';
import { EventsScreen } from '@/components/admin/events-screen';
import { loadEvents } from '@/lib/admin/queries';
import { adminSearch } from '@/lib/admin/schema';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { parse } from '@/lib/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin'],
    load: (_, locale) => loadEvents(parse(adminSearch, context.query), locale),
  });
}

export default EventsScreen;
