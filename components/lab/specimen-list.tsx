import Image from 'next/image';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Snapshot } from '@/lib/screens/lab/snapshot';
import styles from './specimen.module.scss';

/** The one list that every strategy renders. Scripts rely on its two `data-` attributes. */
export function SpecimenList({ snapshot }: { snapshot?: Snapshot }) {
  const t = useMessages('labSpecimen');
  const layout = useMessages('layout');
  if (!snapshot) {
    return (
      <div className={styles.skeleton} role="status" aria-label={layout('loading')}>
        <noscript>
          <Notice tone="warning">{t('needsScript')}</Notice>
        </noscript>
        <span />
        <span />
        <span />
      </div>
    );
  }

  return (
    <ul
      className={styles.list}
      data-version={snapshot.version}
      data-rendered-at={snapshot.renderedAt}
    >
      {snapshot.events.map(({ title, when, place, cover, draft }) => (
        <li key={cover}>
          <Image src={cover} alt="" width={128} height={96} loading="eager" />
          <div>
            <small>
              {when} {draft && <Badge tone="warning">{t('unpublished')}</Badge>}
            </small>
            <h2>{title}</h2>
            <p>{place}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
