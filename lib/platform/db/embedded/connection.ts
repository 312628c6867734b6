import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';
import { LRUCache } from 'lru-cache';
import { DatabaseAwayError, DUPLICATE_KEY, isDatabaseAway } from '@/lib/platform/db/errors';

const CONSTRAINT = 19;
/** SQLite's result codes for busy, locked, read-only, I/O error, disk full and cannot open. */
const UNAVAILABLE = [5, 6, 8, 10, 13, 14];

function translate(error: unknown): unknown {
  const { errcode, message } = Object(error) as { errcode?: number; message: string };
  const code = (errcode ?? 0) & 0xff;
  if (code === CONSTRAINT) return Object.assign(new Error(message), { code: DUPLICATE_KEY });
  if (UNAVAILABLE.includes(code)) {
    return new DatabaseAwayError(`The embedded database cannot be used: ${message}.`);
  }
  return error;
}

interface QueuedWrite {
  work(): unknown;
  resolve(result: never): void;
  reject(error: unknown): void;
}

/** One SQLite file, which the server and the CLI may have open at the same time. */
export class Connection {
  private readonly db: InstanceType<typeof DatabaseSync>;
  private readonly statements = new LRUCache<string, StatementSyncInstance>({ max: 500 });

  private queued: QueuedWrite[] = [];
  private rollbacks = 0;
  /** SQLite's count of other connections' commits. It is constant within a transaction. */
  private dataVersion?: number;

  constructor(file: string) {
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    this.db = new DatabaseSync(file, { timeout: 4000 });
    // FULL: a commit returns only once it is on disk.
    this.db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON');
  }

  statement(sql: string): StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.db.prepare(sql)));
    return statement;
  }

  exec(sql: string): void {
    this.db.exec(sql);
  }

  /** Runs `work` on one snapshot of the file. */
  read<T>(work: () => T): T {
    return this.transaction('BEGIN', work);
  }

  /** Runs `work` while no other process can write. All of it is stored, or none. */
  write<T>(work: () => T): T {
    return this.transaction('BEGIN IMMEDIATE', work);
  }

  /**
   * Like `write`, but at the end of this turn of the event loop, in one transaction with all others
   * that were asked for by then. They share one flush to disk, and each can still fail alone.
   */
  writeSoon<T>(work: () => T): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.queued.push({ work, resolve, reject }) === 1) setImmediate(() => this.flush());
    });
  }

  /**
   * A cache key for anything read from the file. It changes on a rollback, or when another process
   * commits.
   */
  get epoch(): string {
    this.dataVersion ??= this.statement('PRAGMA data_version').get().data_version;
    return `${this.dataVersion} ${this.rollbacks}`;
  }

  private flush(): void {
    const writes = this.queued.splice(0);
    try {
      const results = this.write(() => writes.map(({ work }) => work()));
      writes.forEach(({ resolve }, n) => resolve(results[n] as never));
    } catch (error) {
      const isEveryones = writes.length === 1 || isDatabaseAway(error);
      for (const { work, resolve, reject } of writes) {
        if (isEveryones) reject(error);
        else new Promise((done) => done(this.write(work))).then(resolve as () => void, reject);
      }
    }
  }

  close(): void {
    this.db.close();
  }

  private transaction<T>(begin: string, work: () => T): T {
    this.dataVersion = undefined;
    try {
      this.statement(begin).run();
      const result = work();
      this.statement('COMMIT').run();
      return result;
    } catch (error) {
      this.rollbacks++;
      if (this.db.isOpen && this.db.isTransaction) this.db.exec('ROLLBACK');
      throw translate(error);
    }
  }
}
