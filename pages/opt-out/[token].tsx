import type { GetServerSidePropsContext } from 'next';
import { OptOutScreen } from '@/components/opt-out/opt-out-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadOptOutPage } from '@/lib/screens/outcomes/opt-out-page';

// SSR: personal. Opening it changes nothing, because mail scanners do so too.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['optOut', 'form'],
    load: () => loadOptOutPage(String(context.params?.token)),
  });
}

export default OptOutScreen;
