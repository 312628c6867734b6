import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { LoadMore } from '@/components/ui/load-more';
import { Notice } from '@/components/ui/notice';
import type { Listing } from '@/lib/features/events/browse';
import { useEventList, type EventQuery } from '@/lib/features/events/hooks';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { DayGroups } from './day-groups';
import styles from './event-list.module.scss';
import { RunningEvents } from './running-events';

export function NoEvents() {
  const t = useMessages('list');
  return (
    <EmptyState icon="calendar" title={t('emptyTitle')} text={t('emptyText')}>
      <ButtonLink href="/dashboard/new" variant="primary">
        {t('emptyAction')}
      </ButtonLink>
    </EmptyState>
  );
}

interface Props {
  query?: EventQuery;
  /** The answer to `query`, if the server has rendered it. */
  first?: Listing;
  empty?: ReactNode;
}

export function EventList({ query = {}, first, empty = <NoEvents /> }: Props) {
  const t = useMessages('layout');
  const list = useEventList(query, first);
  const problem =
    list.error && !first && (Object.values(list.error.body?.fields ?? {})[0] ?? t('loadFailed'));
  if (problem)
    return (
      <Notice tone="warning" role="status">
        {problem}
      </Notice>
    );

  const { events, running } = list;
  const isEmpty = events.length === 0 && !running?.events.length;
  return (
    <div className={styles.list} aria-busy={list.isOutdated}>
      {isEmpty ? !list.isOutdated && empty : <DayGroups events={events} />}
      <LoadMore list={list} hrefOf={(cursor) => withQuery('/search', { ...query, cursor })} />
      {running && (
        <RunningEvents page={running} allHref={withQuery('/search', { ...query, running: '1' })} />
      )}
    </div>
  );
}
