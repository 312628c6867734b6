import type { ReactNode } from 'react';
import { NeedsJavaScript } from '@/components/accounts/needs-javascript';
import { PageHead } from '@/components/layout/page-head';
import { SiteLayout } from '@/components/layout/site-layout';
import { HeldMailNotice } from '@/components/notifications/held-mail-notice';
import { Column } from '@/components/ui/structure';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { DashboardHeader } from './dashboard-header';

interface Props {
  viewer: Viewer;
  title: string;
  children: ReactNode;
}

export function DashboardLayout({ viewer, title, children }: Props) {
  return (
    <SiteLayout header={<DashboardHeader viewer={viewer} />}>
      <Column width="medium">
        <PageHead title={title} noindex />
        <NeedsJavaScript />
        <HeldMailNotice heldMail={viewer.heldMail} />
        {children}
      </Column>
    </SiteLayout>
  );
}
