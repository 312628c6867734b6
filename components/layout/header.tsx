import { useRouter } from 'next/router';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { useMemoryJson } from '@/lib/platform/browser/remembered';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './layout.module.scss';

const sections = ['events', 'calendar', 'search', 'tickets', 'dashboard'] as const;

export function Header() {
  const t = useMessages('layout');
  const current = useRouter().pathname.split('/')[1];
  const remembers = useMemoryJson() !== null;
  const shown = sections.filter((section) => section !== 'tickets' || remembers);
  return (
    <header className={styles.header}>
      <Link href="/" className={styles.brand}>
        {t('siteName')}
      </Link>
      <nav aria-label={t('mainNavigation')}>
        {shown.map((section) => (
          <Link key={section} href={`/${section}`} aria-current={section === current || undefined}>
            {t(section)}
          </Link>
        ))}
      </nav>
      <ButtonLink href="/dashboard/new" small>
        <Icon name="plus" size={16} />
        {t('createEvent')}
      </ButtonLink>
    </header>
  );
}
