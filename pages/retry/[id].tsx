import type { GetServerSidePropsContext } from 'next';
import { RetryScreen } from '@/components/outcomes/retry-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadRetryPage } from '@/lib/screens/outcomes/retry-page';

// SSR: it holds what one visitor typed.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: [
      'retry',
      'form',
      'registration',
      'comments',
      'contact',
      'newsletter',
      'findTickets',
      'ticket',
      'rsvp',
      'feedback',
      'follow',
    ],
    load: (locale) => loadRetryPage(String(context.params?.id), locale),
  });
}

export default RetryScreen;
