import type { GetServerSidePropsContext } from 'next';
import { ReceiptScreen } from '@/components/payments/receipt-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadReceiptPage } from '@/lib/screens/tickets/receipt-page';

// SSR: personal.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['receipt'],
    load: (locale) => loadReceiptPage(String(context.params?.token), locale),
  });
}

export default ReceiptScreen;
