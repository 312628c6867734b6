import { useEffect } from 'react';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { usePages } from '@/lib/platform/browser/use-pages';
import type { Listing } from '@/lib/features/events/browse';
import { withQuery } from '@/lib/features/events/paths';

export type EventQuery = Record<string, string | undefined>;

/** The first list of a visit has just come from the server. A later one may come from a cache. */
let isFirstList = true;

/** A list of events that grows page by page. `first` is the page that the server rendered. */
export function useEventList(query: EventQuery, first?: Listing) {
  const locale = useLocale();
  const { pages, ...rest } = usePages<Listing>(
    (cursor) =>
      withQuery('/api/events', { ...query, cursor: cursor ?? query.cursor, view: 'cards', locale }),
    first,
    first && isFirstList ? { revalidateOnMount: false } : {},
  );
  useEffect(() => void (isFirstList = false), []);
  return { events: pages.flatMap((page) => page.events), running: pages[0]?.running, ...rest };
}
