import type { ReactNode } from 'react';
import styles from './rows.module.scss';

/** A list of records, such as attendees, that reads on a phone as well as a table does on a desk. */
export function Rows({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul className={styles.rows} aria-label={label}>
      {children}
    </ul>
  );
}

interface Props {
  title: ReactNode;
  badges?: ReactNode;
  /** What someone wrote, such as a comment. */
  body?: string;
  /** Lines of smaller text. Empty ones are left out. */
  lines?: ReactNode[];
  children?: ReactNode;
}

export function RowItem({ title, badges, body, lines = [], children }: Props) {
  return (
    <li>
      <div className={styles.text}>
        <p className={styles.title}>
          <strong>
            <bdi>{title}</bdi>
          </strong>
          {badges}
        </p>
        {body && (
          <p className={styles.body} dir="auto">
            {body}
          </p>
        )}
        {lines.map((line, n) => line && <p key={n}>{line}</p>)}
      </div>
      {children && <div className={styles.actions}>{children}</div>}
    </li>
  );
}
