import styles from './cover.module.scss';

/** Decoration: the date is always written out nearby. */
export function DateBlock({ month, day }: { month: string; day: number }) {
  return (
    <span className={styles.date} aria-hidden>
      <span>{month}</span>
      <b>{day}</b>
    </span>
  );
}
