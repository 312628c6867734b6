import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import type { EventCard as Card } from '@/lib/features/events/cards';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Cover } from './cover';
import { EventBadges } from './event-badges';
import styles from './event-card.module.scss';

interface Props {
  event: Card;
  /** Stands upright under a large cover. */
  featured?: boolean;
  href?: string;
  /** Says which series the card stands for. */
  series?: string | null;
  children?: ReactNode;
}

export function EventCard(props: Props) {
  const { event, featured, href = eventPath(event.slug), series, children } = props;
  const t = useMessages('list');
  const place = event.location ?? (event.online && t('online'));
  return (
    <article className={featured ? styles.featured : styles.card}>
      <div className={styles.cover}>
        <Cover picture={event.cover} eager={featured} />
      </div>
      <div className={styles.text}>
        <p className={styles.when}>
          <span>
            {featured && !event.severalDays ? `${event.date} · ${event.when}` : event.when}
          </span>
          <EventBadges {...event} />
        </p>
        <h3>
          <Link href={href}>{event.title}</Link>
        </h3>
        {event.summary && <p className={styles.summary}>{event.summary}</p>}
        {series && <p className={styles.place}>{series}</p>}
        {place && (
          <p className={styles.place}>
            <Icon name={event.location ? 'pin' : 'video'} size={15} />
            <span>{place}</span>
          </p>
        )}
        {children && <p className={styles.place}>{children}</p>}
      </div>
    </article>
  );
}
