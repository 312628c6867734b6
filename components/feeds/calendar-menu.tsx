import { buttonClass } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './calendar-menu.module.scss';

const services = ['google', 'outlook', 'apple', 'ics'] as const;

interface Props {
  label: 'addToCalendar' | 'subscribe';
  links: Record<(typeof services)[number], string>;
}

/** A <details>, so it opens without JavaScript. */
export function CalendarMenu({ label, links }: Props) {
  const t = useMessages('feeds');
  return (
    <details className={`${styles.menu} ${styles[label]}`}>
      <summary className={buttonClass({ small: true })}>
        <Icon name="calendar" size={16} />
        {t(label)}
      </summary>
      <div>
        {services.map((service) => (
          <a
            key={service}
            href={links[service]}
            target={links[service].startsWith('https:') ? '_blank' : undefined}
          >
            {t(service)}
          </a>
        ))}
      </div>
    </details>
  );
}
