import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { ListScreen } from '@/components/events/list-screen';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { liveProps } from '@/lib/platform/page-cache/live-props';
import { loadListPage } from '@/lib/screens/events/list-page';

// ISR, blocking: only the running site knows its events, and what day it is.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['lists', 'list'],
    tags: [EVENT_LISTS],
    load: (locale) => loadListPage(String(context.params?.list), locale),
  });
}

export default ListScreen;
