import { useState } from 'react';
import { usePages } from '@/lib/browser/use-pages';
import type { CommentPage, PublicComment } from '@/lib/comments/schema';
import { eventApi, withQuery } from '@/lib/events/paths';
import { useLocale } from '@/lib/i18n/hooks';

export type Draft = Pick<PublicComment, 'name' | 'text'>;

export function useComments(slug: string, rendered: CommentPage, start?: string) {
  const locale = useLocale();
  const [sending, setSending] = useState<Draft | null>(null);
  const { pages, replaceFirst, ...rest } = usePages<CommentPage>(
    (cursor = start) => withQuery(`${eventApi(slug)}/comments`, { cursor, locale }),
    rendered,
    { refreshInterval: 15_000 },
  );

  /** Shows the draft at once, and takes it back if the request is refused. */
  async function post(draft: Draft, request: Promise<{ comment: PublicComment }>) {
    setSending(draft);
    try {
      const { comment } = await request;
      replaceFirst((first) => ({ ...first, comments: [comment, ...first.comments] }));
    } finally {
      setSending(null);
    }
  }

  // A new comment shifts the pages, so for a moment one can be on two of them.
  const byId = new Map(
    pages.flatMap((page) => page.comments).map((comment) => [comment.id, comment]),
  );
  return { comments: [...byId.values()], sending, post, ...rest };
}
