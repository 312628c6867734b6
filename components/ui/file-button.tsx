import type { ReactNode } from 'react';
import { buttonClass } from './button';
import styles from './file-button.module.scss';

interface Props {
  accept: string;
  pending: boolean;
  onChoose(file: File): void;
  children: ReactNode;
}

/** The input stays empty, so that the same file can be chosen again. */
export function FileButton({ accept, pending, onChoose, children }: Props) {
  return (
    <label className={`${buttonClass({ small: true })} ${styles.file}`} aria-busy={pending}>
      {children}
      <input
        type="file"
        accept={accept}
        value=""
        onChange={({ target }) => target.files?.[0] && onChoose(target.files[0])}
      />
    </label>
  );
}
