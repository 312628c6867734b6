import type { Document } from 'mongodb';
import type { Connection } from './connection';
import { toKey } from './keys';
import type { IndexTable } from './plan';

/** When more words than this share a prefix, one range scan is cheaper than a lookup for each. */
const MAX_WORDS = 100;

/**
 * The filter with its range of words replaced by the words that the index has in that range, or
 * null. For a range, SQLite sorts every match before it cuts a page; for a list, it reads a page of
 * each word, so the time does not grow with the matches.
 */
export function withWordsListed(
  sql: Connection,
  { table, paths, columns }: IndexTable,
  filter: Document,
): Document | null {
  const path = paths.find((each) => filter[each]?.$elemMatch);
  if (!path) return null;
  const { $gte: first, $lt: ceiling } = filter[path].$elemMatch;
  const position = paths.indexOf(path);
  const leading = paths
    .slice(0, position)
    .map((each) => (each in filter ? toKey(filter[each]) : undefined));
  if (typeof first !== 'string' || typeof ceiling !== 'string' || leading.includes(undefined))
    return null;

  const column = columns[position];
  const tests = [
    ...columns.slice(0, position).map((each) => `${each} = ?`),
    `${column} > ?`,
    `${column} < ?`,
  ];
  const next = sql.statement(
    `SELECT min(${column}) AS word FROM ${table} i WHERE ${tests.join(' AND ')}`,
  );
  const words: string[] = [];
  for (let word = first; word !== null; word = next.get(...leading, word, ceiling).word) {
    if (words.push(word) > MAX_WORDS) return null;
  }
  return { ...filter, [path]: { $in: words } };
}
