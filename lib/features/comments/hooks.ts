import { useState } from 'react';
import useSWR from 'swr';
import type { CommentPage, PublicComment } from '@/lib/features/comments/schema';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { getJson } from '@/lib/platform/browser/request';

export type Draft = Pick<PublicComment, 'name' | 'text' | 'parentId'>;

/** Not `usePages`: few events have a second page, and every visitor would load `swr/infinite` for it. */
export function useComments(slug: string, rendered: CommentPage, start?: string) {
  const locale = useLocale();
  const [sending, setSending] = useState<Draft | null>(null);
  const [size, setSize] = useState(1);
  const urlOf = (cursor?: string) => withQuery(`${eventApi(slug)}/comments`, { cursor, locale });

  async function readPages() {
    const pages = [];
    for (let cursor: string | null | undefined = start; cursor !== null && pages.length < size;) {
      const page: CommentPage = await getJson(urlOf(cursor));
      pages.push(page);
      cursor = page.nextCursor;
    }
    return pages;
  }
  const {
    data: pages,
    error,
    isValidating,
    mutate,
  } = useSWR([urlOf(start), size], readPages, {
    refreshInterval: 15_000,
    keepPreviousData: true,
    fallbackData: [rendered],
  });

  /** Shows the draft at once, until the list has it or the request is refused. */
  async function post(draft: Draft, request: Promise<unknown>) {
    setSending(draft);
    await request.then(() => mutate()).finally(() => setSending(null));
  }

  return {
    comments: pages.flatMap((page) => page.comments),
    sending,
    post,
    error,
    nextCursor: pages.at(-1)?.nextCursor ?? null,
    isLoadingMore: isValidating && size > pages.length,
    loadMore: () => (size > pages.length ? void mutate() : setSize(size + 1)),
  };
}
