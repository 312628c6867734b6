import { PageHead } from '@/components/layout/page-head';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { readNotice } from '@/lib/screens/outcomes/notices';

export function NoticeScreen({ title, text, isDone }: ReturnType<typeof readNotice>) {
  const t = useMessages('layout');
  return (
    <EmptyState wholePage icon={isDone ? 'check' : 'info'} title={title} text={text}>
      <PageHead title={title} description={text} noindex />
      <ButtonLink href="/events" variant="primary">
        {t('browse')}
      </ButtonLink>
    </EmptyState>
  );
}
