import type { ReactNode } from 'react';
import { DisclosureGroup } from '@/components/ui/disclosure-group';
import type { SiteSettings as Settings } from '@/lib/screens/site/settings-page';
import { Checklist } from './checklist';
import { LanguageSettings } from './language-settings';
import { LinkSettings } from './link-settings';
import { LookSettings } from './look-settings';
import { PageList } from './page-list';

/** `children` are further folded cards. */
export function SiteSettings({ children, ...settings }: Settings & { children?: ReactNode }) {
  return (
    <>
      <Checklist {...settings} />
      <DisclosureGroup>
        <LookSettings {...settings} />
        <LanguageSettings {...settings} />
        <LinkSettings {...settings} />
        <PageList pages={settings.pages} />
        {children}
      </DisclosureGroup>
    </>
  );
}
