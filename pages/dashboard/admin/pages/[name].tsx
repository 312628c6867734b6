import type { GetServerSidePropsContext } from 'next';
import { PageEditorScreen } from '@/components/site/page-editor-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadPageEditor } from '@/lib/screens/site/page-editor';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['sitePages'],
    load: () => loadPageEditor(context.params),
  });
}

export default PageEditorScreen;
