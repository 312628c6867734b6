import { useRouter } from 'next/router';
import { PageHead } from '@/components/layout/page-head';
import { Failure, Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useLabState } from '@/lib/screens/lab/hooks';
import { hasIds, specimenPath, specimens, type SpecimenName } from '@/lib/screens/lab/paths';
import type { Snapshot } from '@/lib/screens/lab/snapshot';
import { DraftSwitch } from './draft-switch';
import { FaultNotice } from './fault-notice';
import { PageLoadLink } from './page-load-link';
import { SpecimenFacts } from './specimen-facts';
import { SpecimenList } from './specimen-list';
import { SpecimenSource } from './specimen-source';
import styles from './specimen.module.scss';
import { UnbuiltId } from './unbuilt-id';

export interface SpecimenProps {
  /** Missing while the browser is still fetching it. */
  snapshot?: Snapshot;
}

interface Props extends SpecimenProps {
  name: SpecimenName;
  /** Whether the browser's last request for the list has failed. */
  failed?: boolean;
}

export function Specimen({ name, snapshot, failed }: Props) {
  const t = useMessages('labSpecimen');
  const { isFallback, query } = useRouter();
  const { data: state, error } = useLabState();
  const id = hasIds(name) && !isFallback ? Number(query.id) : undefined;
  const title = id ? t('withId', { name: t(name), id }) : t(name);

  return (
    <>
      <PageHead
        title={title}
        description={t(`${name}Lead`)}
        path={specimenPath(name, id)}
        noindex
      />
      <nav className={styles.names} aria-label={t('specimens')}>
        {specimens.map((other) => (
          <PageLoadLink
            key={other}
            href={specimenPath(other)}
            aria-current={other === name ? 'page' : undefined}
          >
            {t(other)}
          </PageLoadLink>
        ))}
      </nav>
      <PageHeading title={title} lead={t(`${name}Lead`)} />
      {error && (
        <Notice tone="warning" role="status">
          {error.body?.message ?? t('unreachable')}
        </Notice>
      )}
      <FaultNotice fault={state?.fault} />
      <div className={styles.columns}>
        <div>
          {failed && <Failure>{t(snapshot ? 'listIsOld' : 'listFailed')}</Failure>}
          {(snapshot || !failed) && <SpecimenList snapshot={snapshot} />}
          {hasIds(name) && <UnbuiltId name={name} />}
          {name === 'draft' && <DraftSwitch />}
        </div>
        <SpecimenFacts snapshot={snapshot} current={state?.version} />
      </div>
      <SpecimenSource name={name} />
    </>
  );
}
