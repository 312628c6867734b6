import type { EventCard } from '@/lib/features/events/cards';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EmbedPage } from '@/lib/screens/feeds/embed-page';
import { EmbedLink } from './embed-link';
import styles from './embed.module.scss';

export function EmbedRows({ events, title }: { events: EventCard[]; title?: string }) {
  const list = useMessages('list');
  if (events.length === 0) return null;
  return (
    <>
      {title && <h2>{title}</h2>}
      <ul className={styles.list}>
        {events.map(({ slug, title, month, day, weekday, when, severalDays, location, online }) => (
          <li key={slug}>
            <EmbedLink path={eventPath(slug)}>
              <span className={styles.date}>
                {month} <b>{day}</b>
              </span>
              <span className={styles.text}>
                <strong>{title}</strong>
                <span>
                  {[!severalDays && weekday, when, location ?? (online && list('online'))]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
              </span>
            </EmbedLink>
          </li>
        ))}
      </ul>
    </>
  );
}

export function EmbedList({ events, running }: EmbedPage) {
  const t = useMessages('feeds');
  const list = useMessages('list');
  return (
    <>
      <header>
        <h1>{t('upcoming')}</h1>
      </header>
      {events.length + running.length === 0 && <p>{list('emptyTitle')}</p>}
      <EmbedRows events={events} />
      <EmbedRows events={running} title={list('running')} />
    </>
  );
}
