import { Link } from '@/components/ui/link';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { LanguageMenu } from './language-menu';
import styles from './layout.module.scss';
import { OwnLinks } from './own-links';

export function Footer() {
  const t = useMessages('layout');
  const site = useIdentity();

  return (
    <footer className={styles.footer}>
      <p>{site.tagline}</p>
      <nav aria-label={t('footerNavigation')}>
        <Link href="/guides">{t('guides')}</Link>
        <Link href="/contact">{t('contact')}</Link>
        <OwnLinks links={site.footer} />
        <LanguageMenu />
      </nav>
    </footer>
  );
}
