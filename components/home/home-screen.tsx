import { DayGroups } from '@/components/events/day-groups';
import { EventCard } from '@/components/events/event-card';
import { NoEvents } from '@/components/events/event-list';
import { ListLinks } from '@/components/events/list-links';
import { RunningEvents } from '@/components/events/running-events';
import { TopicLinks } from '@/components/events/topic-links';
import { PageHead } from '@/components/layout/page-head';
import { NewsletterForm } from '@/components/newsletter/newsletter-form';
import { Button, ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/structure';
import type { CardPage, EventCard as Card } from '@/lib/features/events/cards';
import type { Topic } from '@/lib/features/events/topics';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import styles from './home.module.scss';

interface Props {
  /** The site's own words, if it has any. */
  headline: string | null;
  tagline: string | null;
  featured: Card[];
  upcoming: Card[];
  running: CardPage;
  topics: Topic[];
}

export function HomeScreen({ headline, tagline, featured, upcoming, running, topics }: Props) {
  const t = useMessages('home');
  const locale = useLocale();
  return (
    <div className={styles.home}>
      <PageHead title={headline ?? t('title')} />
      <div className={styles.hero}>
        <h1>
          {headline ?? (
            <>
              {t('headline')} <em>{t('headlineEnd')}</em>
            </>
          )}
        </h1>
        <p>{tagline ?? t('lead')}</p>
        <form role="search" action={localPath(locale, '/search')}>
          <Icon name="search" size={20} />
          <input
            name="q"
            type="search"
            aria-label={t('searchLabel')}
            placeholder={t('searchHint')}
          />
          <Button type="submit" variant="primary">
            {t('search')}
          </Button>
        </form>
        <ListLinks />
      </div>

      {featured.length > 0 && (
        <Section title={t('featured')}>
          <div className={styles.featured}>
            {featured.map((event) => (
              <EventCard key={event.slug} event={event} featured />
            ))}
          </div>
        </Section>
      )}

      <div className={styles.columns}>
        <div className={styles.side}>
          {(upcoming.length > 0 || running.events.length === 0) && (
            <Section
              title={t('upcoming')}
              action={
                upcoming.length > 0 && (
                  <ButtonLink href="/events" small>
                    {t('allEvents')}
                  </ButtonLink>
                )
              }
            >
              {upcoming.length > 0 ? <DayGroups events={upcoming} /> : <NoEvents />}
            </Section>
          )}
          <RunningEvents page={running} allHref="/search?running=1" />
        </div>
        <div className={styles.side}>
          {topics.length > 0 && (
            <Section title={t('topics')}>
              <TopicLinks topics={topics} />
            </Section>
          )}
          <NewsletterForm />
        </div>
      </div>
    </div>
  );
}
