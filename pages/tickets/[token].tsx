import type { GetServerSidePropsContext } from 'next';
import { TicketScreen } from '@/components/tickets/ticket-screen';
import { personalProps } from '@/lib/http/personal-props';
import { loadTicketPage } from '@/lib/registrations/ticket-page';

// SSR: personal.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['ticket', 'event', 'statuses', 'form', 'feeds'],
    load: (locale) => loadTicketPage(String(context.params?.token), locale),
  });
}

export default TicketScreen;
