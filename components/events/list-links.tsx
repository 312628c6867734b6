import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/tabs';
import { listNames, listPath, type ListName } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './event-list.module.scss';

/** Without `current`, the page is that of all events. */
export function ListTabs({ current }: { current?: ListName }) {
  const t = useMessages('lists');
  const tabs = listNames.map((name) => ({
    href: listPath(name),
    label: t(name),
    current: name === current,
  }));
  return (
    <Tabs
      label={t('label')}
      tabs={[{ href: '/events', label: t('all'), current: !current }, ...tabs]}
    />
  );
}

export function ListLinks() {
  const t = useMessages('lists');
  return (
    <ul className={styles.topics} aria-label={t('label')}>
      {listNames.map((name) => (
        <li key={name}>
          <Link href={listPath(name)}>{t(name)}</Link>
        </li>
      ))}
    </ul>
  );
}
