import type { Picture } from '@/lib/features/covers/picture';
import styles from './cover.module.scss';

/** Fills the width of its parent. Set `--cover-shape` there for another aspect ratio. */
export function Cover({
  picture: { alt, ...source },
  eager,
}: {
  picture: Picture;
  eager?: boolean;
}) {
  return (
    // eslint-disable-next-line @next/next/no-img-element -- the server has worked out the attributes
    <img
      className={source.style ? styles.poster : styles.cover}
      alt={alt}
      {...source}
      loading={eager ? 'eager' : 'lazy'}
      fetchPriority={eager ? 'high' : undefined}
    />
  );
}
