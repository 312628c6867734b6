import type { ComponentProps } from 'react';
import styles from './disclosure.module.scss';

/** A card that opens. */
export function Disclosure({
  title,
  hint,
  children,
  ...props
}: { title: string; hint?: string } & ComponentProps<'details'>) {
  return (
    <details className={styles.disclosure} {...props}>
      <summary>
        <h2>{title}</h2>
        {hint && <span>{hint}</span>}
      </summary>
      <div>{children}</div>
    </details>
  );
}
