import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import styles from './row-menu.module.scss';

/** A button in a row that opens a form beneath it. */
export function RowMenu({ label, children }: { label: string; children: ReactNode }) {
  return (
    <details className={styles.menu}>
      <summary className={buttonClass({ small: true })}>{label}</summary>
      <div>{children}</div>
    </details>
  );
}
