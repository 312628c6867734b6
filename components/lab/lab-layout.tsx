import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { SiteLayout } from '@/components/layout/site-layout';
import { Column } from '@/components/ui/structure';
import tabs from '@/components/ui/tabs.module.scss';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { LabIdentity } from './lab-identity';
import { PageLoadLink } from './page-load-link';
import { WebVitals } from './web-vitals';

const sections = [
  { href: '/rendering', label: 'experiment' },
  { href: '/rendering/static', label: 'specimens' },
  { href: '/rendering/build', label: 'buildTable' },
  { href: '/guides/rendering', label: 'guide' },
] as const;

function LabLayout({ children }: { children: ReactNode }) {
  const t = useMessages('labSpecimen');
  const { pathname } = useRouter();
  const current = sections.find(({ href }) => href === pathname)?.label ?? 'specimens';
  return (
    <Column>
      <nav className={tabs.tabs} aria-label={t('lab')}>
        {sections.map(({ href, label }) => (
          <PageLoadLink key={href} href={href} aria-current={label === current || undefined}>
            {t(label)}
          </PageLoadLink>
        ))}
      </nav>
      {children}
      <WebVitals />
    </Column>
  );
}

/** The `getLayout` of every page in the lab. */
export const withLabLayout = (page: ReactNode) => (
  <LabIdentity>
    <SiteLayout>
      <LabLayout>{page}</LabLayout>
    </SiteLayout>
  </LabIdentity>
);
