import { useRouter } from 'next/router';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './layout.module.scss';

const sections = ['events', 'calendar', 'search', 'dashboard'] as const;

export function Header() {
  const t = useMessages('layout');
  const current = useRouter().pathname.split('/')[1];
  return (
    <header className={styles.header}>
      <Link href="/" className={styles.brand}>
        {t('siteName')}
      </Link>
      <nav aria-label={t('mainNavigation')}>
        {sections.map((section) => (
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
