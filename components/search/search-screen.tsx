import { useRouter } from 'next/router';
import { EventList } from '@/components/events/event-list';
import { PageHead } from '@/components/layout/page-head';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { Column, PageHeading } from '@/components/ui/structure';
import { listNames, searchQueryOf } from '@/lib/features/events/paths';
import type { SearchPage } from '@/lib/screens/events/search-page';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { SearchForm } from './search-form';

export function SearchScreen({ query: renderedQuery, results, error, topics }: SearchPage) {
  const t = useMessages('search');
  const query = searchQueryOf(useRouter().query);
  const tList = useMessages('list');
  const tLists = useMessages('lists');
  // Other lists continue here, with limits for which the form has no field.
  const list = listNames.find((name) => name === query.list);
  const limits = [list && tLists(list), query.running && tList('running')].filter(Boolean);
  const isAsRendered = JSON.stringify(query) === JSON.stringify(renderedQuery);

  return (
    <Column width="medium">
      <PageHead title={t('title')} description={t('description')} />
      <PageHeading title={t('title')} lead={limits.join(' · ')} />
      <SearchForm query={query} topics={topics} />
      {isAsRendered && error ? (
        <Notice tone="warning">{Object.values(error.fields ?? {})[0] ?? error.message}</Notice>
      ) : (
        <EventList
          query={query}
          first={isAsRendered ? results : undefined}
          empty={
            <div role="status">
              <EmptyState icon="search" title={t('emptyTitle')} text={t('emptyText')}>
                <ButtonLink href="/search">{t('clear')}</ButtonLink>
              </EmptyState>
            </div>
          }
        />
      )}
    </Column>
  );
}
