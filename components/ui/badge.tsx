import type { ReactNode } from 'react';
import styles from './status.module.scss';

export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'bad';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`${styles.badge} ${styles[tone]}`}>{children}</span>;
}
