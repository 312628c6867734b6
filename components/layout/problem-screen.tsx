import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import { PageHead } from './page-head';

export function ProblemScreen({ status }: { status: 404 | 500 }) {
  const t = useMessages('problems');
  const layout = useMessages('layout');
  const home = pathIn(useLocale(), '/', useIdentity());
  const title = t(`title${status}`);
  return (
    <EmptyState
      wholePage
      icon={status === 404 ? 'search' : 'info'}
      title={title}
      text={t(`text${status}`)}
    >
      <PageHead title={title} path={`/${status}`} noindex />
      <ButtonLink href="/events" variant="primary">
        {layout('browse')}
      </ButtonLink>
      <ButtonLink href={home}>{t('home')}</ButtonLink>
    </EmptyState>
  );
}
