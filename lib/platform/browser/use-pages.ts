import useSWRInfinite, { type SWRInfiniteConfiguration } from 'swr/infinite';
import { getJson, type RequestError } from '@/lib/platform/browser/request';

/** A cursor-paginated list in SWR, which starts from the page that the server rendered. */
export function usePages<Page extends { nextCursor: string | null }>(
  urlOf: (cursor?: string) => string,
  first?: Page,
  options?: SWRInfiniteConfiguration,
) {
  const { data, error, size, setSize, mutate, isValidating, isLoading } = useSWRInfinite<
    Page,
    RequestError
  >(
    (_, previous: Page | null) =>
      previous && !previous.nextCursor ? null : urlOf(previous?.nextCursor ?? undefined),
    getJson,
    { fallbackData: first && [first], keepPreviousData: true, ...options },
  );
  const pages = data ?? [];

  return {
    pages,
    error,
    /** True while `pages` still answer an earlier query. */
    isOutdated: isLoading && !first,
    nextCursor: pages.at(-1)?.nextCursor ?? null,
    isLoadingMore: isValidating && size > pages.length,
    loadMore: () => void setSize(pages.length + 1),
    refresh: () => mutate(),
  };
}
