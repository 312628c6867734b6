import { DayGroups } from '@/components/events/day-groups';
import { EventList } from '@/components/events/event-list';
import { Subscribe } from '@/components/feeds/subscribe';
import { FollowForm } from '@/components/followers/follow-form';
import { PageHead } from '@/components/layout/page-head';
import { Avatar } from '@/components/ui/avatar';
import { buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Column, PageHeading, Section } from '@/components/ui/structure';
import type { OrganiserPage } from '@/lib/screens/organisers/organiser-page';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './organiser.module.scss';

export function OrganiserScreen({
  organiser: { name, handle, bio, website },
  upcoming,
  past,
}: OrganiserPage) {
  const t = useMessages('browse');
  const lead = bio || t('organiserLead', { name });
  return (
    <Column width="medium">
      <PageHead title={name} description={lead} path={`/organisers/${handle}`} />
      <div className={styles.profile}>
        <Avatar name={name} large />
        <PageHeading title={name} lead={lead}>
          {website && (
            <a className={buttonClass({ small: true })} href={website} rel="nofollow ugc noopener">
              {t('website')}
            </a>
          )}
          <Subscribe feed={`/organisers/${handle}.ics`} />
        </PageHeading>
      </div>
      <FollowForm key={`follow ${handle}`} name={name} handle={handle} />
      <EventList
        key={handle}
        query={{ organiser: handle }}
        first={upcoming}
        empty={<EmptyState icon="calendar" title={t('organiserEmpty')} />}
      />
      {past.length > 0 && (
        <Section title={t('past')}>
          <DayGroups events={past} latestFirst />
        </Section>
      )}
    </Column>
  );
}
