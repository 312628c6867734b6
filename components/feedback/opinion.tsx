import type { Feedback } from '@/lib/features/feedback/schema';
import styles from './feedback.module.scss';
import { Stars } from './stars';

export function Opinion({ rating, comment }: Feedback) {
  return (
    <div className={styles.opinion}>
      <Stars rating={rating} />
      {comment && <p dir="auto">{comment}</p>}
    </div>
  );
}
