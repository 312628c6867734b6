import { useRouter } from 'next/router';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { useMemoryJson } from '@/lib/platform/browser/remembered';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { Brand } from './brand';
import styles from './layout.module.scss';
import { OwnLinks } from './own-links';

const sections = ['events', 'calendar', 'search', 'tickets', 'dashboard'] as const;

export function Header() {
  const t = useMessages('layout');
  const site = useIdentity();
  const current = useRouter().pathname.split('/')[1];
  const remembers = useMemoryJson() !== null;
  const shown = sections.filter((section) => section !== 'tickets' || remembers);
  return (
    <header className={styles.header}>
      <Brand />
      <nav aria-label={t('mainNavigation')}>
        {shown.map((section) => (
          <Link key={section} href={`/${section}`} aria-current={section === current || undefined}>
            {t(section)}
          </Link>
        ))}
        <OwnLinks links={site.navigation} />
      </nav>
      <ButtonLink href="/dashboard/new" small>
        <Icon name="plus" size={16} />
        {t('createEvent')}
      </ButtonLink>
    </header>
  );
}
