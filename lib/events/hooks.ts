import { useLocale } from '@/lib/i18n/hooks';
import { usePages } from '@/lib/browser/use-pages';
import type { CardPage } from '@/lib/events/cards';
import { withQuery } from '@/lib/events/paths';

export type EventQuery = Record<string, string | undefined>;

/** A list of events that grows page by page. `first` is the page that the server rendered. */
export function useEventList(query: EventQuery, first?: CardPage) {
  const locale = useLocale();
  const { pages, ...rest } = usePages<CardPage>(
    (cursor) =>
      withQuery('/api/events', { ...query, cursor: cursor ?? query.cursor, view: 'cards', locale }),
    first,
  );
  return { events: pages.flatMap((page) => page.events), ...rest };
}
