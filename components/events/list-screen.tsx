import { PageHead } from '@/components/layout/page-head';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Column, PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ListPage } from '@/lib/screens/events/list-page';
import { EventList } from './event-list';
import { ListTabs } from './list-links';

export function ListScreen({ list, dates, upcoming }: ListPage) {
  const t = useMessages('lists');
  const lead = dates ?? t(list === 'online' ? 'onlineLead' : 'inPersonLead');
  return (
    <Column width="medium">
      <PageHead title={t(list)} description={lead} />
      <PageHeading title={t(list)} lead={lead} />
      <ListTabs current={list} />
      <EventList
        key={list}
        query={{ list }}
        first={upcoming}
        empty={
          <EmptyState icon="calendar" title={t(`${list}-empty`)}>
            <ButtonLink href="/events">{t('seeAll')}</ButtonLink>
          </EmptyState>
        }
      />
    </Column>
  );
}
