import type { GetStaticPropsContext } from 'next';
import { FindTicketsScreen } from '@/components/tickets/find-tickets-screen';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: only the running site knows its name and colours. The tickets are added in the browser.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['form', 'findTickets', 'statuses'],
    tags: [],
    load: async () => ({}),
  });
}

export default FindTicketsScreen;
