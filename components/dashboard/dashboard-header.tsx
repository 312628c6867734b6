import { useRouter } from 'next/router';
import { Brand } from '@/components/layout/brand';
import layout from '@/components/layout/layout.module.scss';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { AccountMenu } from './account-menu';
import styles from './header.module.scss';

const pages = [
  { href: '/dashboard', label: 'yourEvents' },
  { href: '/dashboard/import', label: 'import' },
  { href: '/dashboard/embed', label: 'embed' },
] as const;
const adminPage = { href: '/dashboard/admin', label: 'admin' } as const;

/** Takes the place of the visitors' header, so that a page has at most one more row of links. */
export function DashboardHeader({ viewer }: { viewer: Viewer }) {
  const t = useMessages('dashboard');
  const tLayout = useMessages('layout');
  const { pathname } = useRouter();
  // The list of events has a larger button of its own, and the form needs none.
  const offersCreate = !['/dashboard', '/dashboard/new'].includes(pathname);
  const current = pathname
    .split('/', 3)
    .join('/')
    .replace(/\/(events|new)$/, '');

  return (
    <header className={layout.header}>
      <Brand />
      <nav className={styles.pages} aria-label={t('navigation')}>
        {[...pages, ...(viewer.administrator ? [adminPage] : [])].map(({ href, label }) => (
          <Link key={href} href={href} aria-current={href === current || undefined}>
            {t(label)}
          </Link>
        ))}
      </nav>
      <div className={styles.actions}>
        {offersCreate && (
          <ButtonLink href="/dashboard/new" small>
            <Icon name="plus" size={16} />
            <span>{tLayout('createEvent')}</span>
          </ButtonLink>
        )}
        <AccountMenu name={viewer.name} />
      </div>
    </header>
  );
}
