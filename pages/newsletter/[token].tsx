import type { GetServerSidePropsContext } from 'next';
import { SubscriptionScreen } from '@/components/newsletter/subscription-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { subscribers } from '@/lib/features/newsletter/schema';

// SSR: personal. Opening it changes nothing, because mail scanners do so too.
export function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  return personalProps(context, {
    messages: ['subscription', 'form'],
    async load() {
      const subscriber = await subscribers.findOne({ token });
      return {
        token,
        state: !subscriber ? 'gone' : subscriber.confirmedAt ? 'confirmed' : 'unconfirmed',
      };
    },
  });
}

export default SubscriptionScreen;
