import { LoadMore } from '@/components/ui/load-more';
import { Note, Section } from '@/components/ui/structure';
import { useComments } from '@/lib/comments/hooks';
import type { CommentPage } from '@/lib/comments/schema';
import { eventPath, withQuery } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';
import { Comment } from './comment';
import { CommentForm } from './comment-form';
import styles from './comments.module.scss';

interface Props {
  slug: string;
  first: CommentPage;
  /** Where `first` begins, if not at the newest comment. */
  cursor?: string;
}

export function Comments({ slug, first, cursor }: Props) {
  const t = useMessages('comments');
  const list = useComments(slug, first, cursor);
  const { comments, sending } = list;

  return (
    <Section card id="comments" title={t('title')}>
      {comments.length === 0 && !sending && <Note>{t('empty')}</Note>}
      {!cursor && <CommentForm slug={slug} onPost={list.post} />}
      <ol className={styles.list} aria-live="polite">
        {sending && <Comment {...sending} posted={t('sending')} />}
        {comments.map((comment) => (
          <Comment key={comment.id} {...comment} />
        ))}
      </ol>
      <LoadMore
        list={list}
        hrefOf={(next) => withQuery(`${eventPath(slug)}/comments`, { cursor: next })}
      />
    </Section>
  );
}
