import type { ComponentProps } from 'react';
import styles from './button.module.scss';
import { Link } from './link';

export interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  small?: boolean;
}

export function buttonClass({ variant = 'secondary', small }: Look = {}): string {
  return `${styles.button} ${styles[variant]} ${small ? styles.small : ''}`;
}

export function Button({ variant, small, ...props }: Look & ComponentProps<'button'>) {
  return <button type="button" className={buttonClass({ variant, small })} {...props} />;
}

export function ButtonLink({ variant, small, ...props }: Look & ComponentProps<typeof Link>) {
  return <Link className={buttonClass({ variant, small })} {...props} />;
}
