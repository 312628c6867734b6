import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { SeriesScreen } from '@/components/series/series-screen';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { liveProps } from '@/lib/platform/page-cache/live-props';
import { loadSeriesPage } from '@/lib/screens/series/series-page';

// ISR, blocking, like the pages of its dates.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['series', 'list', 'feeds'],
    tags: [EVENT_LISTS],
    load: (locale) => loadSeriesPage(String(context.params?.key), locale),
  });
}

export default SeriesScreen;
