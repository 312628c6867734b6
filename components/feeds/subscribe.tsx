import { buttonClass } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { useMessages } from '@/lib/i18n/hooks';

/** `feed` is the path of a calendar feed. */
export function Subscribe({ feed }: { feed: string }) {
  const t = useMessages('feeds');
  return (
    <a className={buttonClass({ small: true })} href={feed}>
      <Icon name="calendar" size={16} />
      {t('subscribe')}
    </a>
  );
}
