import { administratorAdvice } from '@/lib/workflows/admin/commands';
import { settings } from '@/lib/platform/config/settings';
import { isSetupError } from '@/lib/platform/config/setup-error';
import { makeBrowsersRevalidate } from '@/lib/platform/page-cache/browsers';
import { hideUnservedLanguages } from '@/lib/platform/site/unserved-languages';
import { hideLab } from '@/lib/screens/lab/switched-off';
import { host } from './host';
import { startSite, stopSite } from './lifecycle';

/** Exits if the site cannot start, since Next would go on serving errors for ever. */
export async function startWithNext(): Promise<void> {
  if (host.pagesOnly || host.stopSite) return;
  host.stopSite = stopSite;
  makeBrowsersRevalidate();
  hideUnservedLanguages();
  try {
    if (!settings().lab) hideLab();
    const { isReady } = await startSite();
    host.onStarted(isReady ? await administratorAdvice() : null);
  } catch (error) {
    console.error(isSetupError(error) ? error.message : error);
    process.exit(1);
  }
}
