import { administratorAdvice } from '@/lib/workflows/admin/commands';
import { isSetupError } from '@/lib/platform/config/setup-error';
import { makeBrowsersRevalidate } from '@/lib/platform/page-cache/browsers';
import { host } from './host';
import { startSite, stopSite } from './lifecycle';

/** Exits if the site cannot start, since Next would go on serving errors for ever. */
export async function startWithNext(): Promise<void> {
  if (host.pagesOnly || host.stopSite) return;
  host.stopSite = stopSite;
  makeBrowsersRevalidate();
  try {
    const { isReady } = await startSite();
    host.onStarted(isReady ? await administratorAdvice() : null);
  } catch (error) {
    console.error(isSetupError(error) ? error.message : error);
    process.exit(1);
  }
}
