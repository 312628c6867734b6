import { ratings } from '@/lib/features/feedback/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './feedback.module.scss';

export function Star({ filled }: { filled?: boolean }) {
  return (
    <svg className={styles.star} data-filled={filled || undefined} viewBox="0 0 24 24" aria-hidden>
      <path d="M12 3l2.8 5.9 6.4.9-4.7 4.5 1.2 6.4-5.7-3.1-5.7 3.1 1.2-6.4-4.7-4.5 6.4-.9z" />
    </svg>
  );
}

export function Stars({ rating }: { rating: number }) {
  const t = useMessages('feedback');
  return (
    <span className={styles.stars} role="img" aria-label={t('stars', { count: rating })}>
      {ratings.map((each) => (
        <Star key={each} filled={each <= rating} />
      ))}
    </span>
  );
}
