import { useIdentity } from '@/lib/platform/site/hooks';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';

/** The zone for times that name none: the site's, or else the browser's. */
export function useHomeZone(): string | undefined {
  const browserZone = useBrowserValue(() => Intl.DateTimeFormat().resolvedOptions().timeZone);
  const zone = useIdentity().timeZone ?? browserZone;
  // A browser that hides its zone reports none, an offset or "Etc/Unknown".
  return zone && /^(?!Etc\/Unknown)[A-Z]/.test(zone) ? zone : undefined;
}
