import type { GetServerSidePropsContext } from 'next';
import { ReportScreen } from '@/components/contact/report-screen';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { personalProps } from '@/lib/platform/http/personal-props';

// SSR: it is opened too seldom to be worth a place in the cache.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['form', 'contact'],
    async load() {
      const { slug, title } = await requirePublicEvent(String(context.params?.slug));
      return { slug, title };
    },
  });
}

export default ReportScreen;
