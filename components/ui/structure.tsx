import type { ReactNode } from 'react';
import styles from './structure.module.scss';

interface Children {
  children?: ReactNode;
}

/** A page's column. `narrow` suits a single form, and `medium` a list or an article. */
export function Column({
  width = 'wide',
  children,
}: Children & { width?: 'narrow' | 'medium' | 'wide' }) {
  return <div className={`${styles.column} ${styles[width]}`}>{children}</div>;
}

export function PageHeading({
  title,
  lead,
  children,
}: Children & { title: string; lead?: ReactNode }) {
  return (
    <div className={styles.heading}>
      <div>
        <h1>{title}</h1>
        {lead && <p>{lead}</p>}
      </div>
      {children && <Row>{children}</Row>}
    </div>
  );
}

interface SectionProps extends Children {
  title?: string;
  lead?: string;
  action?: ReactNode;
  id?: string;
  /** Draws it as a card. */
  card?: boolean;
}

export function Section({ title, lead, action, id, card, children }: SectionProps) {
  return (
    <section id={id} className={card ? styles.card : styles.section}>
      {title && (
        <div className={styles.sectionHeading}>
          <div>
            <h2>{title}</h2>
            {lead && <p>{lead}</p>}
          </div>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

export function Row({ children }: Children) {
  return <div className={styles.row}>{children}</div>;
}

/** Side by side where there is room. */
export function Pair({ children }: Children) {
  return <div className={styles.pair}>{children}</div>;
}

export function Note({ children }: Children) {
  return <p className={styles.note}>{children}</p>;
}
