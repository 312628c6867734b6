import { useRouter } from 'next/router';
import useSWR from 'swr';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Note, Row, Section } from '@/components/ui/structure';
import { probe } from '@/lib/platform/browser/probe';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Snapshot } from '@/lib/screens/lab/snapshot';
import { ChangeData } from './change-data';
import styles from './specimen.module.scss';
import { TimeAgo } from './time-ago';

export function SpecimenFacts({ snapshot, current }: { snapshot?: Snapshot; current?: number }) {
  const t = useMessages('labSpecimen');
  const { isFallback, isPreview, asPath, reload } = useRouter();
  // A script cannot read the headers that its own page came with, so it asks once more.
  const { data: again } = useSWR(
    isFallback ? null : ['probe', asPath],
    () => probe(location.pathname),
    { revalidateOnFocus: false },
  );
  // In draft mode Next says HIT, although it has rendered the page for this request.
  const cache = isPreview ? t('bypassed') : again && (again.cache ?? t('noPageCache'));

  return (
    <Section card title={t('thisCopy')}>
      <dl className={styles.facts}>
        <dt>{t('version')}</dt>
        <dd>
          {snapshot?.version ?? t('notYet')}{' '}
          {snapshot && current && (
            <Badge tone={snapshot.version < current ? 'warning' : 'good'}>
              {snapshot.version < current ? t('behind', { current }) : t('current')}
            </Badge>
          )}
        </dd>
        <dt>{t('where')}</dt>
        <dd>{t(snapshot ? `by_${snapshot.renderedBy}` : 'notYet')}</dd>
        <dt>{t('when')}</dt>
        <dd>{snapshot ? <TimeAgo instant={snapshot.renderedAt} /> : t('notYet')}</dd>
        <dt>{t('cache')}</dt>
        <dd>
          {cache ?? t('notYet')}
          <code>{again?.cacheControl}</code>
        </dd>
      </dl>
      <Note>{t('cacheNote')}</Note>
      <Row>
        <ChangeData />
        <Button onClick={reload}>{t('reload')}</Button>
      </Row>
    </Section>
  );
}
