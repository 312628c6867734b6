import { Comments } from '@/components/comments/comments';
import { EventBadges } from '@/components/events/event-badges';
import { TopicLinks } from '@/components/events/topic-links';
import { AddToCalendar } from '@/components/feeds/add-to-calendar';
import { PageHead } from '@/components/layout/page-head';
import { RegistrationPanel } from '@/components/registrations/registration-panel';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Prose } from '@/components/ui/prose';
import { Row, Section } from '@/components/ui/structure';
import type { EventPage } from '@/lib/screens/events/event-page';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventIntro } from './event-intro';
import styles from './event-screen.module.scss';
import { HostNames } from './host-names';
import { ShareButton } from './share-button';

export function EventScreen(page: EventPage) {
  const { event, facts, registrationForm, comments, calendarLinks, structuredData } = page;
  const t = useMessages('event');
  const { organiser, source } = event;
  const description =
    event.summary ?? [facts.when.dates, facts.location].filter(Boolean).join(' · ');

  const byline = (
    <>
      {organiser && (
        <span>
          {t(source ? 'listedBy' : 'hostedBy')} <HostNames hosts={[organiser, ...event.coHosts]} />
        </span>
      )}
      {source && (
        <span>
          {t('source')}{' '}
          <a href={source.url} rel="nofollow ugc noopener">
            {source.name}
          </a>
        </span>
      )}
      <EventBadges {...event} />
    </>
  );

  return (
    <article key={event.slug} className={styles.event}>
      <PageHead
        title={event.title}
        description={description}
        image={event.socialImage}
        noindex={event.unlisted || event.status === 'draft'}
      />
      <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: structuredData }} />
      <EventIntro
        event={event}
        facts={facts}
        isCancelled={event.status === 'cancelled'}
        byline={byline}
      >
        {event.shareUrl && (
          <div className={styles.actions}>
            {organiser?.handle && !event.demo && (
              <ButtonLink href={`/organisers/${organiser.handle}#follow`} small>
                <Icon name="mail" size={16} />
                {t('follow')}
              </ButtonLink>
            )}
            <ShareButton title={event.title} url={event.shareUrl} />
          </div>
        )}
      </EventIntro>

      <div className={styles.panel}>
        {registrationForm ? (
          <RegistrationPanel form={registrationForm} />
        ) : (
          calendarLinks && <Notice>{t(source ? 'seeSource' : 'dropIn')}</Notice>
        )}
        {source && calendarLinks && !registrationForm && (
          <a
            className={buttonClass({ variant: 'primary' })}
            href={event.url ?? source.url}
            rel="nofollow ugc noopener"
          >
            {t('toSource', { name: source.name })}
          </a>
        )}
        {calendarLinks && <AddToCalendar links={calendarLinks} />}
      </div>

      <div className={styles.body}>
        {event.descriptionHtml && <Prose html={event.descriptionHtml} />}
        {event.url && (
          <Row>
            <a
              className={buttonClass({ small: true })}
              href={event.url}
              rel="nofollow ugc noopener"
            >
              <Icon name="link" size={16} />
              {t('website')}
            </a>
          </Row>
        )}
        <TopicLinks topics={event.topics} />
        {event.seriesPath && (
          <Section title={t('otherDates')}>
            <Row>
              {event.otherDates.map(({ slug, label }) => (
                <ButtonLink key={slug} href={eventPath(slug)} small>
                  {label}
                </ButtonLink>
              ))}
              <ButtonLink href={event.seriesPath} small>
                {t('allDates')}
              </ButtonLink>
            </Row>
          </Section>
        )}
        {event.demo && <Notice>{t('demoNote')}</Notice>}
        {comments && <Comments slug={event.slug} first={comments} />}
        {event.status !== 'draft' && (
          <Link href={`${eventPath(event.slug)}/report`} rel="nofollow" className={styles.report}>
            {t('report')}
          </Link>
        )}
      </div>
    </article>
  );
}
