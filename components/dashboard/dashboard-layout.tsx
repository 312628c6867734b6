import { signOut } from 'next-auth/react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { NeedsJavaScript } from '@/components/accounts/needs-javascript';
import { PageHead } from '@/components/layout/page-head';
import { Link } from '@/components/ui/link';
import { Column } from '@/components/ui/structure';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import { HeldMailNotice } from '@/components/notifications/held-mail-notice';
import styles from './dashboard.module.scss';

const pages = [
  { href: '/dashboard', label: 'yourEvents' },
  { href: '/dashboard/import', label: 'import' },
  { href: '/dashboard/embed', label: 'embed' },
  { href: '/dashboard/account', label: 'account' },
] as const;
const adminPage = { href: '/dashboard/admin', label: 'admin' } as const;

export function DashboardLayout({
  viewer,
  title,
  children,
}: {
  viewer: Viewer;
  title: string;
  children: ReactNode;
}) {
  const t = useMessages('dashboard');
  const locale = useLocale();
  const { pathname } = useRouter();
  const current = pathname
    .split('/', 3)
    .join('/')
    .replace(/\/(events|new)$/, '');
  // A full load, so that nothing personal stays in the browser's memory.
  const leave = () =>
    signOut({ redirect: false }).then(() => location.assign(localPath(locale, '/')));

  return (
    <Column width="medium">
      <PageHead title={title} noindex />
      <div className={styles.bar}>
        <nav aria-label={t('navigation')}>
          {[...pages, ...(viewer.administrator ? [adminPage] : [])].map(({ href, label }) => (
            <Link key={href} href={href} aria-current={href === current ? 'page' : undefined}>
              {t(label)}
            </Link>
          ))}
        </nav>
        <span>{viewer.name}</span>
        <button type="button" onClick={leave}>
          {t('signOut')}
        </button>
      </div>
      <NeedsJavaScript />
      <HeldMailNotice heldMail={viewer.heldMail} />
      {children}
    </Column>
  );
}
