import { useLocale } from '@/lib/platform/i18n/hooks';
import { regionOf } from '@/lib/platform/i18n/locales';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';

/** Writes an instant on the reader's own clock. The server does not know that, and writes "…". */
export function useLocalTime(): (instant: string) => string {
  const region = regionOf(useLocale());
  const inBrowser = useBrowserValue(() => true);
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  return (instant) => (inBrowser ? new Date(instant).toLocaleString(region, style) : '…');
}
