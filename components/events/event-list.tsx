import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { LoadMore } from '@/components/ui/load-more';
import { Notice } from '@/components/ui/notice';
import type { CardPage } from '@/lib/features/events/cards';
import { useEventList, type EventQuery } from '@/lib/features/events/hooks';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { DayGroups } from './day-groups';
import styles from './event-list.module.scss';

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
  first?: CardPage;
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

  return (
    <div className={styles.list} aria-busy={list.isOutdated}>
      {list.events.length > 0 ? <DayGroups events={list.events} /> : !list.isOutdated && empty}
      <LoadMore list={list} hrefOf={(cursor) => withQuery('/search', { ...query, cursor })} />
    </div>
  );
}
