import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { CalendarScreen } from '@/components/calendar/calendar-screen';
import { loadMonth, monthOfPath } from '@/lib/features/events/month';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR, blocking: there are many months, and few are visited.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext<{ date?: string[] }>) {
  const firstDay = monthOfPath(context.params?.date);
  return liveProps(context, {
    messages: ['calendar'],
    tags: [EVENT_LISTS],
    load: async (locale) => (firstDay ? { month: await loadMonth(firstDay, locale) } : null),
  });
}

export default CalendarScreen;
