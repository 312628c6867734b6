import { useState } from 'react';
import { usePages } from '@/lib/platform/browser/use-pages';
import type { CommentPage, PublicComment } from '@/lib/features/comments/schema';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useLocale } from '@/lib/platform/i18n/hooks';

export type Draft = Pick<PublicComment, 'name' | 'text' | 'parentId'>;

export function useComments(slug: string, rendered: CommentPage, start?: string) {
  const locale = useLocale();
  const [sending, setSending] = useState<Draft | null>(null);
  const { pages, refresh, ...rest } = usePages<CommentPage>(
    (cursor = start) => withQuery(`${eventApi(slug)}/comments`, { cursor, locale }),
    rendered,
    { refreshInterval: 15_000 },
  );

  /** Shows the draft at once, until the list has it or the request is refused. */
  async function post(draft: Draft, request: Promise<unknown>) {
    setSending(draft);
    await request.then(refresh).finally(() => setSending(null));
  }

  return { comments: pages.flatMap((page) => page.comments), sending, post, ...rest };
}
