import { useRouter } from 'next/router';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { useMemoryJson } from '@/lib/platform/browser/remembered';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import styles from './layout.module.scss';
import { OwnLinks } from './own-links';

const sections = ['events', 'calendar', 'search', 'tickets', 'dashboard'] as const;

export function Header() {
  const t = useMessages('layout');
  const site = useIdentity();
  const { spellsName, ...logo } = site.logo ?? {
    src: site.icon,
    width: 29,
    height: 29,
    spellsName: false,
  };
  const current = useRouter().pathname.split('/')[1];
  const remembers = useMemoryJson() !== null;
  const shown = sections.filter((section) => section !== 'tickets' || remembers);
  return (
    <header className={styles.header}>
      <Link href={pathIn(useLocale(), '/', site)} className={styles.brand}>
        {/* eslint-disable-next-line @next/next/no-img-element -- it is stored at its size */}
        <img {...logo} alt={spellsName ? site.name : ''} data-logo={site.logo ? '' : undefined} />
        {!spellsName && (site.name || t('home'))}
      </Link>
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
