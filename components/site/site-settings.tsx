import type { ReactNode } from 'react';
import type { SiteSettings as Settings } from '@/lib/screens/site/settings-page';
import { Checklist } from './checklist';
import { LanguageSettings } from './language-settings';
import { LinkSettings } from './link-settings';
import { LookSettings } from './look-settings';
import { PageList } from './page-list';
import styles from './site.module.scss';
import { useOpenTarget } from './use-open-target';

/** `children` are further folded cards. */
export function SiteSettings({ children, ...settings }: Settings & { children?: ReactNode }) {
  useOpenTarget();
  return (
    <>
      <Checklist {...settings} />
      <div className={styles.cards}>
        <LookSettings {...settings} />
        <LanguageSettings {...settings} />
        <LinkSettings {...settings} />
        <PageList pages={settings.pages} />
        {children}
      </div>
    </>
  );
}
