import type { GetServerSidePropsContext } from 'next';
import { PayByCardScreen } from '@/components/tickets/pay-by-card-screen';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { personalProps } from '@/lib/platform/http/personal-props';

// SSR: personal. A form without JavaScript reaches Stripe through this page, because the content
// security policy's `form-action` would stop a redirect to another site, but not a refresh.
export function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  return personalProps(context, {
    messages: ['payByCard'],
    async load() {
      const { status, payment } = (await requireTicket(token)).registration;
      const url = (status === 'awaiting_payment' && payment?.checkout?.url) || null;
      if (url) context.res.setHeader('Refresh', `0; url=${url}`);
      return { token, url };
    },
  });
}

export default PayByCardScreen;
