import { PageHead } from '@/components/layout/page-head';
import { Link } from '@/components/ui/link';
import { Column, PageHeading } from '@/components/ui/structure';
import type { CommentPage } from '@/lib/features/comments/schema';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Comments } from './comments';

interface Props {
  slug: string;
  title: string;
  cursor: string;
  replyTo: string;
  comments: CommentPage;
}

/** Where "Show more" and "Reply" lead without JavaScript. */
export function OlderCommentsScreen({ slug, title, cursor, replyTo, comments }: Props) {
  const t = useMessages('comments');
  return (
    <Column width="medium">
      <PageHead title={title} noindex />
      <PageHeading title={title} lead={<Link href={eventPath(slug)}>{t('back')}</Link>} />
      <Comments slug={slug} first={comments} cursor={cursor || undefined} replyTo={replyTo} />
    </Column>
  );
}
