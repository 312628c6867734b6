import { Icon } from '@/components/ui/icon';
import type { Month } from '@/lib/features/events/month';
import { eventPath, withQuery } from '@/lib/features/events/paths';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import type { EmbedPage } from '@/lib/screens/feeds/embed-page';
import { EmbedLink } from './embed-link';
import { EmbedRows } from './embed-list';
import styles from './embed-month.module.scss';

export function EmbedMonth({ month, scope, theme }: EmbedPage & { month: Month }) {
  const t = useMessages('calendar');
  const locale = useLocale();
  // Unlike an `EmbedLink`, the link to another month stays in the frame.
  const monthLink = (to: Month['next'], icon: 'left' | 'right') =>
    to && (
      <a
        className={styles.turn}
        href={localPath(
          locale,
          withQuery('/embed', { view: 'month', month: to.month, theme, ...scope }),
        )}
        rel="nofollow"
        aria-label={to.label}
      >
        <Icon name={icon} />
      </a>
    );

  return (
    <>
      <header>
        <h1>{month.heading}</h1>
        {monthLink(month.previous, 'left')}
        {monthLink(month.next, 'right')}
      </header>
      {month.long.events.length === 0 && month.days.every(({ events }) => events.length === 0) && (
        <p>{t('emptyTitle', { month: month.title })}</p>
      )}
      <div className={styles.weekdays} aria-hidden>
        {month.weekdays.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </div>
      <ol className={styles.days}>
        {month.days.map(({ date, label, events, hasMore }, n) => (
          <li
            key={date}
            data-free={events.length === 0}
            style={{ gridColumnStart: n === 0 ? month.firstWeekday : undefined }}
          >
            <time dateTime={date}>
              <b aria-hidden>{n + 1}</b>
              <span>{label}</span>
            </time>
            {events.map(({ slug, title, time }) => (
              <EmbedLink key={slug} path={eventPath(slug)} className={styles.event} title={title}>
                <span>
                  <small>{time}</small> {title}
                </span>
              </EmbedLink>
            ))}
            {hasMore && (
              <EmbedLink path={withQuery('/search', { ...scope, from: date, to: date })}>
                {t('more')}
              </EmbedLink>
            )}
          </li>
        ))}
      </ol>
      <EmbedRows events={month.long.events} title={t('long')} />
    </>
  );
}
