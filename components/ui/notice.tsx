import type { ComponentProps } from 'react';
import type { Tone } from './badge';
import styles from './status.module.scss';
import { Icon } from './icon';

export function Notice({
  tone = 'neutral',
  children,
  ...props
}: { tone?: Tone } & ComponentProps<'div'>) {
  return (
    <div className={`${styles.notice} ${styles[tone]}`} {...props}>
      <Icon name={tone === 'good' ? 'check' : 'info'} />
      <div>{children}</div>
    </div>
  );
}

/** Says why something was refused. Without a text it shows nothing. */
export function Failure(props: ComponentProps<'div'>) {
  return props.children ? <Notice tone="bad" role="alert" {...props} /> : null;
}

/** Says that something has worked. Without a text it shows nothing. */
export function Success({ children }: ComponentProps<'div'>) {
  return children ? (
    <Notice tone="good" role="status">
      {children}
    </Notice>
  ) : null;
}
