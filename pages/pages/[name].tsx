import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { WrittenScreen } from '@/components/site/written-screen';
import { liveProps } from '@/lib/platform/page-cache/live-props';
import { loadWrittenPage } from '@/lib/screens/site/written-page';

// ISR, blocking: the imprint and whatever else an administrator writes.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: [],
    tags: [],
    load: async (locale) => loadWrittenPage(String(context.params?.name), locale),
  });
}

export default WrittenScreen;
