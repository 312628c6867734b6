import { Avatar } from '@/components/ui/avatar';
import type { PublicComment } from '@/lib/comments/schema';
import styles from './comments.module.scss';

type Props = Pick<PublicComment, 'name' | 'text' | 'posted'> & Partial<PublicComment>;

export function Comment({ id, name, text, posted, createdAt }: Props) {
  return (
    <li id={id && `comment-${id}`} className={styles.comment}>
      <Avatar name={name} />
      <div>
        <p className={styles.byline}>
          <strong>
            <bdi>{name}</bdi>
          </strong>
          <time dateTime={createdAt}>{posted}</time>
        </p>
        <p className={styles.text} dir="auto">
          {text}
        </p>
      </div>
    </li>
  );
}
