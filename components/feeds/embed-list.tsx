import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EmbedPage } from '@/lib/screens/feeds/embed-page';
import { EmbedLink } from './embed-link';
import styles from './embed.module.scss';

export function EmbedList({ events }: EmbedPage) {
  const t = useMessages('feeds');
  const list = useMessages('list');
  return (
    <>
      <header>
        <h1>{t('upcoming')}</h1>
      </header>
      {events.length === 0 && <p>{list('emptyTitle')}</p>}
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
