import { RunningEvents } from '@/components/events/running-events';
import { PageHead } from '@/components/layout/page-head';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Column, PageHeading } from '@/components/ui/structure';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import type { Month } from '@/lib/features/events/month';
import { eventPath, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './calendar.module.scss';

/** Swedish dates are written as ISO dates. */
const visitorsDate = () => new Date().toLocaleDateString('sv');

function Day({ day, column }: { day: Month['days'][number]; column?: number }) {
  const t = useMessages('calendar');
  const isToday = useBrowserValue(visitorsDate) === day.date;
  return (
    <li
      className={day.events.length > 0 ? styles.day : styles.freeDay}
      style={{ gridColumnStart: column }}
      aria-current={isToday ? 'date' : undefined}
    >
      <time dateTime={day.date}>
        <b aria-hidden>{Number(day.date.slice(8))}</b>
        <span>{day.label}</span>
      </time>
      {day.events.map(({ slug, title, time }) => (
        <Link key={slug} href={eventPath(slug)} className={styles.event}>
          <span>
            {time && <small>{time}</small>} {title}
          </span>
        </Link>
      ))}
      {day.hasMore && (
        <Link href={withQuery('/search', { from: day.date, to: day.date })} className={styles.more}>
          {t('more')}
        </Link>
      )}
    </li>
  );
}

export function CalendarScreen({ month }: { month: Month }) {
  const t = useMessages('calendar');
  const { title, previous, next, days, long } = month;
  const isGridEmpty = days.every((day) => day.events.length === 0);
  return (
    <Column>
      <PageHead
        title={t('title', { month: title })}
        description={t('description', { month: title })}
      />
      <PageHeading title={month.heading}>
        {previous && (
          <ButtonLink href={previous.path} rel="prev nofollow" aria-label={previous.label} small>
            <Icon name="left" />
          </ButtonLink>
        )}
        <ButtonLink href="/calendar" small>
          {t('thisMonth')}
        </ButtonLink>
        {next && (
          <ButtonLink href={next.path} rel="next nofollow" aria-label={next.label} small>
            <Icon name="right" />
          </ButtonLink>
        )}
      </PageHeading>
      {isGridEmpty && long.events.length === 0 && (
        <EmptyState icon="calendar" title={t('emptyTitle', { month: title })} text={t('emptyText')}>
          <ButtonLink href="/events">{t('upcoming')}</ButtonLink>
        </EmptyState>
      )}
      {!isGridEmpty && (
        <div>
          <div className={styles.weekdays} aria-hidden>
            {month.weekdays.map((name) => (
              <span key={name}>{name}</span>
            ))}
          </div>
          <ol className={styles.days}>
            {days.map((day, n) => (
              <Day key={day.date} day={day} column={n === 0 ? month.firstWeekday : undefined} />
            ))}
          </ol>
        </div>
      )}
      <RunningEvents page={long} title={t('long')} allHref={withQuery('/search', month.range)} />
    </Column>
  );
}
