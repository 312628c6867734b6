import { signOut } from 'next-auth/react';
import { useId } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Link } from '@/components/ui/link';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import styles from './header.module.scss';

export function AccountMenu({ name }: { name: string }) {
  const t = useMessages('dashboard');
  const tLayout = useMessages('layout');
  const locale = useLocale();
  const id = useId();
  // A full load, so that nothing personal stays in the browser's memory.
  const leave = () =>
    signOut({ redirect: false }).then(() => location.assign(localPath(locale, '/')));

  return (
    <>
      <button
        type="button"
        className={styles.avatar}
        popoverTarget={id}
        aria-label={t('accountMenu', { name })}
      >
        <Avatar name={name} />
      </button>
      {/* The browser closes a popover on Escape, and on a click beside it. */}
      <div
        id={id}
        popover="auto"
        className={styles.menu}
        onClick={({ currentTarget }) => currentTarget.hidePopover()}
      >
        <p>{name}</p>
        <Link href="/dashboard/account">{t('account')}</Link>
        <Link href="/events">{tLayout('browse')}</Link>
        <button type="button" onClick={leave}>
          {t('signOut')}
        </button>
      </div>
    </>
  );
}
