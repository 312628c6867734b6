import { Link } from '@/components/ui/link';
import { manageEventPath } from '@/lib/features/events/paths';
import { guestListPath } from '@/lib/features/guest-list/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './guest-list.module.scss';

/** Switches between the two lists under an event's Attendees tab. */
export function AttendeeViews({
  slug,
  current,
}: {
  slug: string;
  current: 'registered' | 'invited';
}) {
  const t = useMessages('guestList');
  const views = [
    ['registered', `${manageEventPath(slug)}/attendees`],
    ['invited', guestListPath(slug)],
  ] as const;
  return (
    <nav className={styles.views} aria-label={t('views')}>
      {views.map(([view, href]) => (
        <Link key={view} href={href} aria-current={view === current ? 'page' : undefined}>
          {t(`views.${view}`)}
        </Link>
      ))}
    </nav>
  );
}
