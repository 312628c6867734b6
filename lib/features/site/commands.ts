import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { readSite, site, writeSite } from '@/lib/platform/site/store';
import type { SiteInput } from './schema';

export async function changeSite({ retention, ...changes }: SiteInput): Promise<void> {
  // Another instance may have changed a period a moment ago.
  if (retention) await readSite();
  await writeSite({ ...changes, retention: retention && { ...site().retention, ...retention } });
  await expirePages(WHOLE_SITE);
}
