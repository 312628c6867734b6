import { useState } from 'react';
import { Link } from '@/components/ui/link';
import { LoadMore } from '@/components/ui/load-more';
import { Note, Section } from '@/components/ui/structure';
import { useComments } from '@/lib/features/comments/hooks';
import type { CommentPage } from '@/lib/features/comments/schema';
import { eventPath, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Comment } from './comment';
import { CommentForm } from './comment-form';
import styles from './comments.module.scss';

interface Props {
  slug: string;
  first: CommentPage;
  /** Where `first` begins, if not at the newest comment. */
  cursor?: string;
  /** The comment whose reply form is open at first. */
  replyTo?: string;
}

export function Comments({ slug, first, cursor, replyTo }: Props) {
  const t = useMessages('comments');
  const list = useComments(slug, first, cursor);
  const [answering, setAnswering] = useState(replyTo);
  const { comments, sending, post } = list;
  const pageAt = (query: Record<string, string | undefined>) =>
    withQuery(`${eventPath(slug)}/comments`, query);

  return (
    <Section card id="comments" title={t('title')}>
      {comments.length === 0 && !sending && <Note>{t('empty')}</Note>}
      {!cursor && !replyTo && <CommentForm slug={slug} onPost={post} />}
      <ol className={styles.list} aria-live="polite">
        {sending && !sending.parentId && <Comment {...sending} />}
        {comments.map(({ replies, ...comment }) => (
          <Comment key={comment.id} {...comment}>
            <ol>
              {replies.map((reply) => (
                <Comment key={reply.id} {...reply} />
              ))}
              {sending?.parentId === comment.id && <Comment {...sending} />}
            </ol>
            {answering === comment.id ? (
              <CommentForm slug={slug} parentId={comment.id} onPost={post} />
            ) : (
              <Link
                href={`${pageAt({ cursor, replyTo: comment.id })}#comment-${comment.id}`}
                rel="nofollow"
                onNavigate={(event) => {
                  event.preventDefault();
                  setAnswering(comment.id);
                }}
              >
                {t('reply')}
              </Link>
            )}
          </Comment>
        ))}
      </ol>
      <LoadMore list={list} hrefOf={(next) => pageAt({ cursor: next })} />
    </Section>
  );
}
