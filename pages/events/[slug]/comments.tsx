import type { GetServerSidePropsContext } from 'next';
import { OlderCommentsScreen } from '@/components/comments/older-comments-screen';
import { listComments } from '@/lib/features/comments/queries';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { paging } from '@/lib/platform/http/fields';
import { parse } from '@/lib/platform/http/parse';
import { personalProps } from '@/lib/platform/http/personal-props';

// SSR: it depends on the cursor.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['comments', 'form'],
    async load(locale) {
      const event = await requirePublicEvent(String(context.params?.slug));
      const page = parse(paging, context.query);
      const comments = await listComments(event, page, locale);
      return {
        slug: event.slug,
        title: event.title,
        cursor: page.cursor ?? '',
        replyTo: String(context.query.replyTo ?? ''),
        comments,
      };
    },
  });
}

export default OlderCommentsScreen;
