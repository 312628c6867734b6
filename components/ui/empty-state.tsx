import type { ReactNode } from 'react';
import styles from './status.module.scss';
import { Icon, type IconName } from './icon';

interface Props {
  icon: IconName;
  title: string;
  text?: string;
  /** Whether it is all there is on the page, and so has the page's heading. */
  wholePage?: boolean;
  children?: ReactNode;
}

export function EmptyState({ icon, title, text, wholePage, children }: Props) {
  return (
    <div className={wholePage ? styles.outcome : styles.empty}>
      <span className={styles.emblem}>
        <Icon name={icon} size={26} />
      </span>
      {wholePage ? <h1>{title}</h1> : <strong>{title}</strong>}
      {text && <p>{text}</p>}
      {children && <div className={styles.actions}>{children}</div>}
    </div>
  );
}
