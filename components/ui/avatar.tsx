import styles from './avatar.module.scss';

export function Avatar({ name, large }: { name: string; large?: boolean }) {
  return (
    <span className={large ? styles.large : styles.avatar} aria-hidden>
      {[...name][0]}
    </span>
  );
}
