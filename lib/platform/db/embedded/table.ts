import { isDeepStrictEqual } from 'node:util';
import type { Document } from 'mongodb';
import type { FindOptions, Index } from '@/lib/platform/db/engine';
import type { Connection } from './connection';
import { decode, encode, matcherFor, sorted } from './documents';
import { indexRows, valueAt } from './keys';
import { choosePlan, rowsOf, type IndexTable, type Plan } from './plan';
import { hintsAtWords, planForWords } from './word-range';

/**
 * One collection in SQL: a table of BSON documents, and a table for each index. The `_indexes`
 * table lists those, so that every process keeps all of them up to date. Call inside a transaction.
 */
export class Table {
  private readonly documents: string;
  private known?: { epoch: string; indexes: IndexTable[] };

  constructor(
    private readonly sql: Connection,
    private readonly name: string,
  ) {
    this.documents = `"${name}"`;
    sql.exec(`
      CREATE TABLE IF NOT EXISTS _indexes (name TEXT PRIMARY KEY, collection TEXT, spec TEXT);
      CREATE TABLE IF NOT EXISTS ${this.documents} (id TEXT PRIMARY KEY, document BLOB NOT NULL)`);
  }

  createIndex({ keys: paths, unique }: Index): void {
    const table = `"${this.name}:${paths}"`;
    if (this.indexes().some((index) => index.table === table)) return;
    const columns = paths.map((_, position) => `k${position}`);
    const primaryKey = unique ? columns : [...columns, 'id'];
    const index = { table, paths, columns, unique: Boolean(unique), arrays: [] };

    this.sql.exec(
      `CREATE TABLE ${table} (${columns}, id TEXT, PRIMARY KEY (${primaryKey})) WITHOUT ROWID`,
    );
    this.saveIndex(index);
    for (const document of this.select({})) this.reindex(index, null, document);
  }

  /** An index yields the candidates in order, and mingo tests each against the whole filter. */
  *select(filter: Document, { sort, limit, hint }: FindOptions = {}): Generator<Document> {
    if (typeof filter._id === 'string') return yield* this.matching([filter._id], filter);
    const options = { sort, ...(hint && !hintsAtWords(hint, filter) && { hint }) };
    const usual = this.plan(filter, options);
    const plan = planForWords(this.sql, this.indexes(), usual, filter, options);
    let matches: Iterable<Document> = this.matching(this.ids(plan, limit), filter);
    if (sort && plan.orderBy.length === 0) matches = sorted([...matches], sort);
    let count = 0;
    for (const document of matches) {
      yield document;
      if (++count === limit) return;
    }
  }

  /** Reads no document if an index holds all that the filter asks about. */
  count(filter: Document): number {
    const plan = this.plan(filter);
    if (!plan.exact) return Array.from(this.select(filter), () => 0).length;
    return this.sql.statement(`SELECT count(*) AS n ${rowsOf(plan)}`).get(...plan.parameters).n;
  }

  private plan(filter: Document, { sort, hint }: FindOptions = {}): Plan {
    const byId = {
      table: this.documents,
      paths: ['_id'],
      columns: ['id'],
      unique: true,
      arrays: [],
    };
    const usable = [byId, ...this.indexes()].filter(
      ({ paths }) => !hint || `${paths}` === `${Object.keys(hint)}`,
    );
    return choosePlan(usable, filter, sort);
  }

  /** Inserts when `before` is null, and deletes when `after` is. */
  replace(before: Document | null, after: Document | null): void {
    const run = (sql: string, ...values: unknown[]) => this.sql.statement(sql).run(...values);
    if (before && after) {
      run(`UPDATE ${this.documents} SET document = ? WHERE id = ?`, encode(after), before._id);
    } else if (after) {
      run(`INSERT INTO ${this.documents} VALUES (?, ?)`, after._id, encode(after));
    } else if (before) {
      run(`DELETE FROM ${this.documents} WHERE id = ?`, before._id);
    }
    for (const index of this.indexes()) this.reindex(index, before, after);
  }

  /** Reads ids in growing batches, so that no statement stays open while a caller stops early. */
  private *ids(plan: Plan, wanted = 128): Generator<string> {
    const orderBy = plan.orderBy.length > 0 ? ` ORDER BY ${plan.orderBy}` : '';
    const statement = this.sql.statement(`SELECT i.id ${rowsOf(plan)}${orderBy} LIMIT ? OFFSET ?`);
    const seen = new Set<string>();
    for (let offset = 0, size = wanted + 1; ; offset += size, size *= 4) {
      const rows = statement.all(...plan.parameters, size, offset) as { id: string }[];
      for (const { id } of rows) {
        if (!seen.has(id)) yield id;
        seen.add(id);
      }
      if (rows.length < size) return;
    }
  }

  private *matching(ids: Iterable<string>, filter: Document): Generator<Document> {
    let matches;
    const load = this.sql.statement(`SELECT document FROM ${this.documents} WHERE id = ?`);
    for (const id of ids) {
      const row = load.get(id);
      const document = row && decode(row.document);
      if (document && (matches ??= matcherFor(filter))(document)) yield document;
    }
  }

  private reindex(index: IndexTable, before: Document | null, after: Document | null): void {
    const { table, paths, columns } = index;
    const isSame = (at: string) =>
      before && after && isDeepStrictEqual(valueAt(before, at), valueAt(after, at));
    if (paths.every(isSame)) return;

    if (before) {
      const where = [...columns, 'id'].map((column) => `${column} = ?`).join(' AND ');
      const remove = this.sql.statement(`DELETE FROM ${table} WHERE ${where}`);
      for (const row of indexRows(before, paths)) remove.run(...row, before._id);
    }
    if (!after) return;
    const add = this.sql.statement(`INSERT INTO ${table} VALUES (${columns.map(() => '?')}, ?)`);
    for (const row of indexRows(after, paths)) add.run(...row, after._id);

    const newArrays = paths.filter(
      (at) => Array.isArray(valueAt(after, at)) && !index.arrays.includes(at),
    );
    if (newArrays.length > 0) {
      index.arrays.push(...newArrays);
      this.saveIndex(index);
    }
  }

  private indexes(): IndexTable[] {
    const { epoch } = this.sql;
    if (this.known?.epoch !== epoch) {
      const rows = this.sql
        .statement('SELECT spec FROM _indexes WHERE collection = ? ORDER BY name')
        .all(this.name);
      this.known = { epoch, indexes: rows.map((row: { spec: string }) => JSON.parse(row.spec)) };
    }
    return this.known.indexes;
  }

  private saveIndex(index: IndexTable): void {
    this.known = undefined;
    this.sql
      .statement('INSERT OR REPLACE INTO _indexes VALUES (?, ?, ?)')
      .run(index.table, this.name, JSON.stringify(index));
  }
}
