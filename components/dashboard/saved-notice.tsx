import Router from 'next/router';
import useSWR, { mutate } from 'swr';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Effects } from '@/lib/workflows/publishing/effects';

const KEY = 'last save';

/** Call it once the page that shows the result is there. The notice goes with that page. */
export function announceSave(effects: Effects): void {
  function forget() {
    Router.events.off('routeChangeStart', forget);
    void mutate(KEY, null);
  }
  Router.events.on('routeChangeStart', forget);
  void mutate(KEY, effects);
}

export function SavedNotice() {
  const t = useMessages('effects');
  const { data } = useSWR<Effects | null>(KEY, null);
  if (!data) return null;
  const { dates, mailed } = data;
  return (
    <Notice tone="good" role="status">
      {t('saved', { dates })} {mailed > 0 && t('mailing', { count: mailed })}
    </Notice>
  );
}
