import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import type { PublicComment } from '@/lib/features/comments/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './comments.module.scss';

type Props = Pick<PublicComment, 'name' | 'text'> &
  Partial<PublicComment> & { children?: ReactNode };

/** Without `posted`, it is still on its way to the server. */
export function Comment({ id, name, text, posted, createdAt, byOrganiser, children }: Props) {
  const t = useMessages('comments');
  return (
    <li id={id && `comment-${id}`} className={styles.comment}>
      <Avatar name={name} />
      <div>
        <p className={styles.byline}>
          <strong>
            <bdi>{name}</bdi>
          </strong>
          {byOrganiser && <Badge tone="accent">{t('organiser')}</Badge>}
          <time dateTime={createdAt}>{posted ?? t('sending')}</time>
        </p>
        <p className={styles.text} dir="auto">
          {text}
        </p>
        <div className={styles.thread}>{children}</div>
      </div>
    </li>
  );
}
