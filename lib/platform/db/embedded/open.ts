import path from 'node:path';
import { SetupError } from '@/lib/platform/config/setup-error';
import type { Collection, Engine, Stored } from '@/lib/platform/db/engine';
import { embeddedCollection } from './collection';
import { Connection } from './connection';
import { Table } from './table';

export const EMBEDDED_FILE = 'turnout.sqlite';

function connect(dataDir: string): Connection {
  const file = path.join(/* turbopackIgnore: true */ dataDir, EMBEDDED_FILE);
  try {
    return new Connection(file);
  } catch (error) {
    throw new SetupError(
      `Cannot open ${file} (${(error as Error).message}); check TURNOUT_DATA_DIR.`,
    );
  }
}

export function openEmbedded(dataDir: string): Engine {
  const sql = connect(dataDir);
  const opened = new Map<string, { table: Table; collection: Collection<Stored> }>();
  const expiring = new Map<string, string>();

  function open(name: string) {
    let entry = opened.get(name);
    if (!entry) {
      const table = new Table(sql, name);
      opened.set(name, (entry = { table, collection: embeddedCollection(sql, table) }));
    }
    return entry;
  }

  return {
    kind: 'embedded',
    collection: <T extends Stored>(name: string) =>
      open(name).collection as unknown as Collection<T>,
    async createIndexes(name, indexes) {
      const { table } = open(name);
      for (const index of indexes) {
        sql.write(() => table.createIndex(index));
        if (index.expires) expiring.set(name, index.keys.join());
      }
    },
    async deleteExpired() {
      for (const [name, key] of expiring) {
        await open(name).collection.deleteMany({ [key]: { $gt: new Date(0), $lte: new Date() } });
      }
    },
    close: async () => sql.close(),
  };
}
