import type { GetServerSidePropsContext } from 'next';
import { CommentsScreen } from '@/components/admin/comments-screen';
import { listForModeration } from '@/lib/comments/queries';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { paging } from '@/lib/http/fields';
import { parse } from '@/lib/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'moderation'],
    load: (_, locale) => listForModeration({}, parse(paging, context.query), locale),
  });
}

export default CommentsScreen;
