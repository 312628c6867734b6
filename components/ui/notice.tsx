import type { ComponentProps } from 'react';
import type { Tone } from './badge';
import styles from './feedback.module.scss';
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
