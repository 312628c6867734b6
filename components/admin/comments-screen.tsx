import { ModerationList } from '@/components/moderation/moderation-list';
import type { ModerationPage } from '@/lib/features/comments/queries';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { AdminLayout } from './admin-layout';

export function CommentsScreen({ viewer, ...page }: ModerationPage & { viewer: Viewer }) {
  return (
    <AdminLayout viewer={viewer}>
      <ModerationList {...page} acrossEvents />
    </AdminLayout>
  );
}
