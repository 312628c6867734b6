import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { ButtonLink } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { isLegalPage, sitePagePath } from '@/lib/platform/site/paths';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import type { PageEditor } from '@/lib/screens/site/page-editor';
import { PageForm } from './page-form';

export function PageEditorScreen({ viewer, name, versions }: PageEditor & { viewer: Viewer }) {
  const t = useMessages('sitePages');
  const written = versions.find(({ isWritten }) => isWritten);
  const title = isLegalPage(name) ? t(name) : (written?.title ?? t('newPage'));
  return (
    <DashboardLayout viewer={viewer} title={title}>
      <PageHeading title={title} lead={t('editorLead', { path: sitePagePath(name) })}>
        <ButtonLink href="/dashboard/admin#pages" small>
          {t('back')}
        </ButtonLink>
      </PageHeading>
      {versions.map((version, n) => (
        <PageForm key={name + version.locale} name={name} version={version} isFirst={n === 0} />
      ))}
    </DashboardLayout>
  );
}
