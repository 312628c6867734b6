import type { GetServerSidePropsContext } from 'next';
import { FeedbackScreen } from '@/components/feedback/feedback-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadFeedbackPage } from '@/lib/screens/tickets/feedback-page';

// SSR: personal. Opening it changes nothing, because mail scanners do so too.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['feedback', 'form'],
    load: (locale) => loadFeedbackPage(String(context.params?.token), locale),
  });
}

export default FeedbackScreen;
