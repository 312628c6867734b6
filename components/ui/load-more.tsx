import { useMessages } from '@/lib/i18n/hooks';
import { ButtonLink } from './button';
import { Notice } from './notice';

interface Props {
  list: { nextCursor: string | null; isLoadingMore: boolean; loadMore(): void; error?: unknown };
  /** The page that continues the list without JavaScript. */
  hrefOf(cursor: string): string;
}

export function LoadMore({ list, hrefOf }: Props) {
  const t = useMessages('layout');
  if (!list.nextCursor) return null;
  return (
    <>
      {Boolean(list.error) && (
        <Notice tone="warning" role="status">
          {t('loadFailed')}
        </Notice>
      )}
      <ButtonLink
        href={hrefOf(list.nextCursor)}
        rel="nofollow"
        aria-busy={list.isLoadingMore}
        onNavigate={(event) => {
          event.preventDefault();
          list.loadMore();
        }}
      >
        {t(list.isLoadingMore ? 'loading' : 'showMore')}
      </ButtonLink>
    </>
  );
}
