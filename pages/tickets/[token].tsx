import type { GetServerSidePropsContext } from 'next';
import { TicketScreen } from '@/components/tickets/ticket-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadTicketPage, reissuedTicketPath } from '@/lib/screens/tickets/ticket-page';

// SSR: personal.
export async function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  const destination = await reissuedTicketPath(token, context.query.code, context.locale);
  if (destination) return { redirect: { destination, permanent: false } };
  return personalProps(context, {
    messages: [
      'ticket',
      'ticketPayment',
      'event',
      'statuses',
      'form',
      'feeds',
      'registration',
      'follow',
    ],
    load: (locale) => loadTicketPage(token, locale),
  });
}

export default TicketScreen;
