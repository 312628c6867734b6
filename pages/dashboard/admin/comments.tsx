import type { GetServerSidePropsContext } from 'next';
import { CommentsScreen } from '@/components/admin/comments-screen';
import { listForModeration } from '@/lib/features/comments/queries';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { paging } from '@/lib/platform/http/fields';
import { parse } from '@/lib/platform/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'moderation'],
    load: (_, locale) => listForModeration({}, parse(paging, context.query), locale),
  });
}

export default CommentsScreen;
