import Router from 'next/router';
import useSWR, { mutate } from 'swr';
import { Success } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Effects } from '@/lib/workflows/publishing/effects';

const KEY = 'last save';

type Saved = Pick<Effects, 'dates' | 'mailed'>;

/**
 * Call it once the page that shows the result is there. The notice goes with that page.
 * Without figures, it says only that the changes are saved.
 */
export function announceSave(effects: Saved = { dates: 1, mailed: 0 }): void {
  function forget() {
    Router.events.off('routeChangeStart', forget);
    void mutate(KEY, null);
  }
  Router.events.on('routeChangeStart', forget);
  void mutate(KEY, effects);
}

export function SavedNotice() {
  const t = useMessages('effects');
  const { data } = useSWR<Saved | null>(KEY, null);
  if (!data) return null;
  const { dates, mailed } = data;
  return (
    <Success>
      {t('saved', { dates })} {mailed > 0 && t('mailing', { count: mailed })}
    </Success>
  );
}
