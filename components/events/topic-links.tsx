import { Link } from '@/components/ui/link';
import type { Topic } from '@/lib/features/events/topics';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './event-list.module.scss';

export function TopicLinks({ topics }: { topics: Topic[] }) {
  const t = useMessages('list');
  if (topics.length === 0) return null;
  return (
    <ul className={styles.topics} aria-label={t('topics')}>
      {topics.map(({ key, name }) => (
        <li key={key}>
          <Link href={`/topics/${key}`}>{name}</Link>
        </li>
      ))}
    </ul>
  );
}
