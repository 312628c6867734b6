import type { GetServerSidePropsContext } from 'next';
import { DatesScreen } from '@/components/series/dates-screen';
import { canCheckIn, canEditEvent } from '@/lib/features/events/permissions';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadSeriesDates } from '@/lib/screens/dashboard/series-dates';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: (account, event) => canEditEvent(account, event) || canCheckIn(account, event),
    messages: ['series', 'pattern', 'effects', 'eventForm'],
    load: (event, locale, account) => loadSeriesDates(event, account, context.query, locale),
  });
}

export default DatesScreen;
