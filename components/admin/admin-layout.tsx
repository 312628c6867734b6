import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { PageHeading } from '@/components/ui/structure';
import { Tabs } from '@/components/ui/tabs';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';

const sections = ['site', 'events', 'comments', 'accounts', 'messages', 'mail'] as const;

export function AdminLayout({ viewer, children }: { viewer: Viewer; children: ReactNode }) {
  const t = useMessages('admin');
  const { pathname } = useRouter();
  const counts: Record<string, number> = { events: viewer.reviews, messages: viewer.newMessages };
  const tabs = sections.map((name) => {
    const href = name === 'site' ? '/dashboard/admin' : `/dashboard/admin/${name}`;
    const count = counts[name];
    return { href, label: t(name), count, current: href === pathname };
  });
  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading title={t('title')} />
      <Tabs label={t('title')} tabs={tabs} />
      {children}
    </DashboardLayout>
  );
}
