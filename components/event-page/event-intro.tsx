import type { ReactNode } from 'react';
import { Cover } from '@/components/events/cover';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EventPage } from '@/lib/screens/events/event-page';
import { EventFacts } from './event-facts';
import styles from './event-screen.module.scss';

interface Props extends Pick<EventPage, 'facts'> {
  event: Pick<EventPage['event'], 'title' | 'summary' | 'cover' | 'cancelReason'>;
  isCancelled: boolean;
  byline: ReactNode;
  children?: ReactNode;
}

/** The top of an event's page, and of an invitation to it. */
export function EventIntro({ event, isCancelled, byline, facts, children }: Props) {
  const t = useMessages('event');
  return (
    <div className={styles.intro}>
      <div className={styles.cover}>
        <Cover picture={event.cover} eager />
      </div>
      {isCancelled && (
        <Notice tone="bad">
          {t('cancelled')} <bdi>{event.cancelReason}</bdi>
        </Notice>
      )}
      <div className={styles.title}>
        <h1>{event.title}</h1>
        {event.summary && <p className={styles.summary}>{event.summary}</p>}
        <p className={styles.host}>{byline}</p>
      </div>
      <EventFacts facts={facts} />
      {children}
    </div>
  );
}
