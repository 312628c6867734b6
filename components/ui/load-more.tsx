import { useMessages } from '@/lib/platform/i18n/hooks';
import { Button, ButtonLink } from './button';
import { Notice } from './notice';

interface Props {
  list: { nextCursor: string | null; isLoadingMore: boolean; loadMore(): void; error?: unknown };
  /** The page that continues the list without JavaScript. */
  hrefOf?(cursor: string): string;
}

export function LoadMore({ list, hrefOf }: Props) {
  const t = useMessages('layout');
  if (!list.nextCursor) return null;
  const props = {
    'aria-busy': list.isLoadingMore,
    children: t(list.isLoadingMore ? 'loading' : 'showMore'),
  };

  function loadInPlace(event: { preventDefault(): void }) {
    event.preventDefault();
    list.loadMore();
  }

  return (
    <>
      {Boolean(list.error) && (
        <Notice tone="warning" role="status">
          {t('loadFailed')}
        </Notice>
      )}
      {hrefOf ? (
        <ButtonLink
          href={hrefOf(list.nextCursor)}
          rel="nofollow"
          onNavigate={loadInPlace}
          {...props}
        />
      ) : (
        <Button onClick={loadInPlace} {...props} />
      )}
    </>
  );
}
