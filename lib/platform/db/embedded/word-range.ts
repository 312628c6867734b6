import type { Document } from 'mongodb';
import type { FindOptions, Order } from '@/lib/platform/db/engine';
import type { Connection } from './connection';
import { toKey, type Key } from './keys';
import { choosePlan, rowsOf, type IndexTable, type Plan } from './plan';

/** A beginning that more words share is so common that reading in order soon fills a page. */
const MAX_WORDS = 2000;
/** Plans are compared by their number of entries up to this. */
const MAX_COUNTED = 2000;

const IN_LIST = 'IN (SELECT value FROM json_each(?))';

type Range = { $gte: string; $lt: string };

/** The ranges of a condition that asks for an element of `path` in any of them. Otherwise none. */
function rangesOf({ $or = [] }: Document, path: string): Range[] {
  const ranges: Partial<Range>[] = $or.map((one: Document) => one[path]?.$elemMatch ?? {});
  const isRange = (range: Partial<Range>): range is Range =>
    typeof range.$gte === 'string' && typeof range.$lt === 'string';
  return ranges.every(isRange) ? ranges : [];
}

/** Whether a hint names the index of a search's words, which `planForWords` weighs up anyway. */
export const hintsAtWords = (hint: Order, { $and = [] }: Document): boolean =>
  Object.keys(hint).some((path) => $and.some((one: Document) => rangesOf(one, path).length > 0));

/** The words that the index has in a range, by one seek each. */
function wordsIn(sql: Connection, { start, column }: Search, range: Range) {
  const first = (sign: string, after: string) =>
    `SELECT min(${column}) ${rowsOf(start)} AND ${column} ${sign} ${after} AND ${column} < ?`;
  const found = sql
    .statement(
      `WITH RECURSIVE listed(word) AS (${first('>=', '?')} UNION ALL
         SELECT (${first('>', 'word')}) FROM listed WHERE word NOT NULL LIMIT ${MAX_WORDS + 1})
       SELECT json_group_array(word) AS words FROM listed WHERE word NOT NULL`,
    )
    .get(...start.parameters, range.$gte, range.$lt, ...start.parameters, range.$lt);
  return JSON.parse(found.words) as string[];
}

/** An index whose first key that the filter leaves open is the one that the search is about. */
function searchOn(index: IndexTable, filter: Document) {
  const position = index.paths.findIndex((path) => !(path in filter));
  const [path = '', column = ''] = [index.paths[position], index.columns[position]];
  const conditions = (filter.$and as Document[])
    .map((condition) => rangesOf(condition, path))
    .filter((ranges) => ranges.length > 0);
  const leading = Object.fromEntries(index.paths.slice(0, position).map((at) => [at, filter[at]]));
  const isBounded = Object.values(leading).every((one) => one?.$in || toKey(one) !== undefined);
  if (conditions.length === 0 || !isBounded) return [];
  return [{ index, position, column, conditions, start: choosePlan([index], leading) }];
}
type Search = ReturnType<typeof searchOn>[number];

const narrowed = (plan: Plan, test: string, ...parameters: Key[]): Plan => ({
  ...plan,
  where: [...plan.where, test],
  parameters: [...plan.parameters, ...parameters],
});

/** Drops the plan's rows whose document has none of the words, if its index has the keys to tell. */
function requiring(plan: Plan, words: string, { index, position, column, start }: Search): Plan {
  const sameDocument = index.paths.slice(position + 1).map((path, n) => {
    const own = path === '_id' ? 'id' : plan.index.columns[plan.index.paths.indexOf(path)];
    return own && `j.${index.columns[position + 1 + n]} = i.${own}`;
  });
  if (!sameDocument.every(Boolean)) return plan;
  const leading = start.where.map((test) => test.replace('i.', 'j.'));
  const tests = [...leading, `j.${column} ${IN_LIST}`, ...sameDocument].join(' AND ');
  const exists = `EXISTS (SELECT 1 FROM ${index.table} j WHERE ${tests})`;
  return narrowed(plan, exists, ...start.parameters, words);
}

/**
 * Improves the `usual` plan for a search, which is an `$and` of such conditions. Given a range,
 * SQLite would sort every match before it cuts a page. Given the words in that range, it reads a
 * page of each, so the time does not grow with the matches. Whatever has the fewest entries leads,
 * and the other words are looked up in their index, so that only matching documents are read.
 */
export function planForWords(
  sql: Connection,
  indexes: IndexTable[],
  usual: Plan,
  filter: Document,
  { sort, hint }: FindOptions,
): Plan {
  const [search] = filter.$and ? indexes.flatMap((index) => searchOn(index, filter)) : [];
  if (!search) return usual;
  const lists = search.conditions
    .map((ranges) => ranges.flatMap((range) => wordsIn(sql, search, range)))
    .filter((words) => words.length <= MAX_WORDS)
    .map((words) => JSON.stringify(words));

  const onWords = choosePlan([search.index], filter, sort);
  const byWord = (hint ? [] : lists).map((words) => ({
    plan: narrowed(
      { ...onWords, score: onWords.score + 4 },
      `i.${search.column} ${IN_LIST}`,
      words,
    ),
    others: lists.filter((other) => other !== words),
  }));
  const entriesOf = (plan: Plan): number =>
    sql
      .statement(`SELECT count(*) AS n FROM (SELECT 1 ${rowsOf(plan)} LIMIT ${MAX_COUNTED})`)
      .get(...plan.parameters).n;
  const { plan, others } = [...byWord, { plan: usual, others: lists }]
    .map((one) => ({ ...one, entries: hint ? 0 : entriesOf(one.plan) }))
    .reduce((a, b) => ((b.entries - a.entries || a.plan.score - b.plan.score) < 0 ? b : a));
  return others.reduce((sofar, words) => requiring(sofar, words, search), plan);
}
