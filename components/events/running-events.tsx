import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/structure';
import type { CardPage } from '@/lib/features/events/cards';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventCard } from './event-card';
import styles from './event-list.module.scss';

interface Props {
  page: CardPage;
  /** Where the rest is, if the page does not hold them all. */
  allHref?: string;
  title?: string;
}

/** Exhibitions and the like, which would otherwise head every list for months. */
export function RunningEvents({ page: { events, nextCursor }, allHref, title }: Props) {
  const t = useMessages('list');
  if (events.length === 0) return null;
  const all = nextCursor && allHref && (
    <ButtonLink href={allHref} rel="nofollow" small>
      {t('allRunning')}
    </ButtonLink>
  );
  return (
    <Section title={title ?? t('running')} action={all}>
      <ul className={styles.running}>
        {events.map((event) => (
          <li key={event.slug}>
            <EventCard event={event} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
