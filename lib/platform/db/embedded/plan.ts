import type { Document } from 'mongodb';
import type { Order } from '@/lib/platform/db/engine';
import { toKey, type Key } from './keys';
import { isPlainObject } from './operators';

/**
 * An index, kept as an SQL table. A row holds a document's id, and in `columns` its values at
 * `paths`.
 */
export interface IndexTable {
  table: string;
  paths: string[];
  columns: string[];
  unique: boolean;
  /** The paths at which some document has held an array. */
  arrays: string[];
}

/** SQL that yields a superset of the matching documents. */
export interface Plan {
  index: IndexTable;
  where: string[];
  parameters: Key[];
  /** Empty when the documents have to be sorted afterwards. */
  orderBy: string[];
  score: number;
  /**
   * Whether the SQL yields each matching document once and no other, so that its rows can be
   * counted.
   */
  exact: boolean;
}

export const rowsOf = ({ index, where }: Plan) =>
  `FROM ${index.table} i WHERE ${where.join(' AND ') || 'TRUE'}`;

const comparisons = { $gt: '>', $gte: '>=', $lt: '<', $lte: '<=' };

interface Narrowing {
  kind: 'equal' | 'some';
  tests: string[];
  keys: Key[];
}

function narrow(condition: unknown, holdsArrays: boolean): Narrowing | undefined {
  if (condition === undefined) return undefined;
  if (!isPlainObject(condition)) {
    const key = toKey(condition);
    return key === undefined ? undefined : { kind: 'equal', tests: ['= ?'], keys: [key] };
  }
  if (condition.$elemMatch) return narrow(condition.$elemMatch, false);
  if (condition.$in) {
    const keys = (condition.$in as unknown[]).map(toKey);
    if (!keys.every((key) => key !== undefined)) return undefined;
    return { kind: 'some', tests: [`IN (${keys.map(() => '?')})`], keys };
  }
  const bounds = Object.entries(comparisons)
    .flatMap(([operator, sign]) => {
      const key = operator in condition ? toKey(condition[operator]) : undefined;
      return key === undefined ? [] : [{ test: `${sign} ?`, key }];
    })
    // On an array, MongoDB lets different elements meet different bounds, so only one can be used.
    .slice(0, holdsArrays ? 1 : undefined);
  if (bounds.length === 0) return undefined;
  return {
    kind: 'some',
    tests: bounds.map(({ test }) => test),
    keys: bounds.map(({ key }) => key),
  };
}

/**
 * Whether the index's answer is MongoDB's, given that a field holds one type or null. Null sorts
 * lowest in the index, so it takes a lower bound to exclude it from a range.
 */
function isExact(condition: unknown): boolean {
  if (!isPlainObject(condition)) return toKey(condition) !== undefined;
  const bounds = Object.entries(condition);
  if (condition.$in) return bounds.length === 1 && condition.$in.every(isExact);
  const areBounds = bounds.every(([operator, bound]) => operator in comparisons && bound !== null);
  return areBounds && ('$gt' in condition || '$gte' in condition);
}

function planWith(index: IndexTable, filter: Document, sort: Order): Plan {
  const plan: Plan = { index, where: [], parameters: [], orderBy: [], score: 0, exact: false };
  let equalPrefix = 0;

  index.paths.forEach((path, position) => {
    const holdsArrays = index.arrays.includes(path);
    const narrowing = narrow(filter[path], holdsArrays);
    if (!narrowing) return;
    plan.where.push(...narrowing.tests.map((test) => `i.${index.columns[position]} ${test}`));
    plan.parameters.push(...narrowing.keys);
    // An index narrows the scan only up to its first key that the filter leaves open. A later key
    // still rules rows out before their documents are read.
    if (position !== equalPrefix) return void (plan.score += 0.1);
    if (narrowing.kind === 'equal' || filter[path].$in) equalPrefix++;
    // A narrow range of array elements, such as a word's prefix, is as selective as a value.
    const isSelective = narrowing.kind === 'equal' || filter[path].$elemMatch;
    plan.score += isSelective ? 4 : 2;
    if (index.unique && position === index.paths.length - 1 && (isSelective || filter[path].$in)) {
      plan.score += 100;
    }
  });

  plan.exact =
    index.arrays.length === 0 &&
    Object.entries(filter).every(
      ([path, condition]) => index.paths.includes(path) && isExact(condition),
    );

  const sortPaths = Object.keys(sort);
  if (sortPaths.every((path) => index.paths.includes(path) && !index.arrays.includes(path))) {
    const column = (path: string) => index.columns[index.paths.indexOf(path)];
    plan.orderBy = sortPaths.map(
      (path) => `i.${column(path)} ${sort[path] === 1 ? 'ASC' : 'DESC'}`,
    );
    if (sortPaths.length > 0 && sortPaths[0] === index.paths[equalPrefix]) plan.score += 1;
  }
  return plan;
}

/**
 * Picks the index that narrows most, among equals one that is already in the wanted order, and
 * failing that the first.
 */
export function choosePlan(indexes: IndexTable[], filter: Document, sort: Order = {}): Plan {
  return indexes
    .filter(({ paths }, n) => n === 0 || paths.some((path) => path in filter || path in sort))
    .map((index) => planWith(index, filter, sort))
    .reduce((best, plan) => (plan.score > best.score ? plan : best));
}
