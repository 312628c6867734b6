import type { GetServerSidePropsContext } from 'next';
import { TicketScreen } from '@/components/tickets/ticket-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';

// SSR: personal.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['ticket', 'event', 'statuses', 'form', 'feeds'],
    load: (locale) => loadTicketPage(String(context.params?.token), locale),
  });
}

export default TicketScreen;
