import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { CalendarScreen } from '@/components/calendar/calendar-screen';
import { loadMonth, monthOfPath, thisMonth } from '@/lib/features/events/month';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR, blocking: there are many months, and few are visited.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext<{ date?: string[] }>) {
  return liveProps(context, {
    messages: ['calendar', 'list'],
    tags: [EVENT_LISTS],
    async load(locale) {
      const date = context.params?.date;
      const firstDay = date ? monthOfPath(date) : await thisMonth();
      return firstDay ? { month: await loadMonth(firstDay, locale) } : null;
    },
  });
}

export default CalendarScreen;
