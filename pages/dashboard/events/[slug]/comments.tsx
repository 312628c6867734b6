import type { GetServerSidePropsContext } from 'next';
import { EventCommentsScreen } from '@/components/moderation/event-comments-screen';
import { listForModeration } from '@/lib/features/comments/queries';
import { comments } from '@/lib/features/comments/schema';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canEditEvent } from '@/lib/features/events/permissions';
import { paging } from '@/lib/platform/http/fields';
import { parse } from '@/lib/platform/http/parse';
import { markSeen } from '@/lib/features/notifications/commands';

export function getServerSideProps(context: GetServerSidePropsContext) {
  const onlyHeld = Boolean(context.query.held);
  return managedEventProps(context, {
    permission: canEditEvent,
    messages: ['moderation'],
    async load({ _id: eventId, comments: mode }, locale, account) {
      await markSeen(account._id, 'comment', eventId);
      const held = { eventId, state: 'held' } as const;
      const page = await listForModeration(
        onlyHeld ? held : { eventId },
        parse(paging, context.query),
        locale,
      );
      return { mode, page, onlyHeld, held: await comments.countDocuments(held) };
    },
  });
}

export default EventCommentsScreen;
