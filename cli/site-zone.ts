import { settings } from '@/lib/platform/config/settings';
import { openEngine } from '@/lib/platform/db/database';
import { settingIdOf } from '@/lib/platform/site/store';
import { hasDatabase } from './with-database';

async function read(): Promise<string | undefined> {
  if (!hasDatabase()) return undefined;
  const engine = await openEngine(settings());
  try {
    const meta = engine.collection<{ _id: string; value: string | null }>('meta');
    return (await meta.findOne({ _id: settingIdOf('timeZone') }))?.value ?? undefined;
  } finally {
    await engine.close();
  }
}

/** The site's default zone. No database is created or migrated for it, and a dry run needs none. */
export function storedSiteZone({ dryRun }: { dryRun?: boolean }) {
  return dryRun ? read().catch(() => undefined) : read();
}
