import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@/lib/platform/config/setup-error';
import { whileRenewing } from '@/lib/platform/db/renewal';
import { locales } from '@/lib/platform/i18n/locales';
import type { Engine } from './engine';
import { unlessDuplicate } from './errors';
import { indexes } from './indexes';
import type { Migration } from './migrations';

/** The version of a database that a backup is being loaded into. */
export const RESTORING = 0;

export interface Format {
  _id: 'format';
  version: number;
  lockedUntil: Date;
}

const LEASE_MS = 30_000;
const UNLOCKED = new Date(0);
const lease = () => ({ $set: { lockedUntil: new Date(Date.now() + LEASE_MS) } });

/**
 * Migrates from `version` to the next. If another process holds the lock, it only waits a moment.
 */
async function step(engine: Engine, version: number, migration: Migration): Promise<void> {
  const meta = engine.collection<Format>('meta');
  const format = { _id: 'format', version } as const;
  const claim = await meta.updateOne({ ...format, lockedUntil: { $lte: new Date() } }, lease());
  if (claim.matchedCount === 0) return sleep(200);

  const renew = () => meta.updateOne(format, lease());
  let reached = version;
  try {
    await whileRenewing(LEASE_MS, renew, () => migration(engine));
    reached++;
  } finally {
    await meta.updateOne(format, { $set: { version: reached, lockedUntil: UNLOCKED } });
  }
}

/** A new site has every language of this release. One that is upgraded keeps those that it had. */
async function startDatabase(engine: Engine, version: number): Promise<void> {
  const meta = engine.collection<Format | { _id: string; value: string[] }>('meta');
  await unlessDuplicate(meta.insertOne({ _id: 'siteServedLocales', value: locales }));
  await unlessDuplicate(meta.insertOne({ _id: 'format', version, lockedUntil: UNLOCKED }));
}

/** Brings a database to the current format. One from a newer release is refused before any write. */
export async function migrate(engine: Engine, migrations: Migration[]): Promise<void> {
  const meta = engine.collection<Format>('meta');
  const current = migrations.length + 1;

  for (;;) {
    const format = await meta.findOne({ _id: 'format' });
    if (format?.version === current) break;
    if (!format) {
      await startDatabase(engine, current);
      continue;
    }
    if (format.version === RESTORING)
      throw new SetupError('A restore into this database has not finished. Run it again.');
    const migration = migrations[format.version - 1];
    if (!migration) {
      throw new SetupError(
        `The database has format ${format.version}, from a newer Turnout; this one reads up to ` +
          `${current}. Nothing was changed. Upgrade Turnout to open it.`,
      );
    }
    await step(engine, format.version, migration);
  }

  for (const [name, declared] of Object.entries(indexes)) {
    if (declared.length > 0) await engine.createIndexes(name, declared);
  }
}
