import { buttonClass } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import type { CalendarLinks } from '@/lib/calendar/links';
import { useMessages } from '@/lib/i18n/hooks';

export function AddToCalendar({ links }: { links: CalendarLinks }) {
  const t = useMessages('feeds');
  return (
    <a className={buttonClass({ small: true })} href={links.ics}>
      <Icon name="calendar" size={16} />
      {t('addToCalendar')}
    </a>
  );
}
