import { useState, type ReactNode } from 'react';
import styles from './fold.module.scss';

interface Props {
  label: string;
  /** Read once, so that emptying a field does not close it under the cursor. */
  startsOpen?: boolean;
  children: ReactNode;
}

/** What few people need, behind a line of text. */
export function Fold({ label, startsOpen, children }: Props) {
  const [open] = useState(startsOpen);
  return (
    <details className={styles.fold} open={open}>
      <summary>{label}</summary>
      <div>{children}</div>
    </details>
  );
}
