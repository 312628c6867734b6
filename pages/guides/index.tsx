import type { GetStaticPropsContext } from 'next';
import { GuidesScreen } from '@/components/guides/guides-screen';
import { listGuides } from '@/lib/features/guides/queries';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: only the running site knows its name and colours.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['guides'],
    tags: [],
    load: async (locale) => ({ guides: listGuides(locale) }),
  });
}

export default GuidesScreen;
