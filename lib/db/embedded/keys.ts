import { types } from 'node:util';
import type { Document } from 'mongodb';

export type Key = string | number;

/** Null and missing values sort first, as on MongoDB, and an SQL primary key cannot hold NULL. */
const NULL_KEY = -Number.MAX_VALUE;

/** A value as an index stores it, or undefined for an object or an array. */
export function toKey(value: unknown): Key | undefined {
  if (value === null || value === undefined) return NULL_KEY;
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return Number(value);
  return types.isDate(value) ? value.getTime() : undefined;
}

export function valueAt(document: Document, path: string): unknown {
  return path.split('.').reduce<Document | undefined>((inner, name) => inner?.[name], document);
}

/** The index entries of a document: one, or one for each distinct element of an array. */
export function indexRows(document: Document, paths: string[]): Key[][] {
  return paths.reduce<Key[][]>(
    (rows, path) => {
      const value = valueAt(document, path);
      const values: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
      const keys = [...new Set(values.map((item) => toKey(item) ?? NULL_KEY))];
      return rows.flatMap((row) => keys.map((key) => [...row, key]));
    },
    [[]],
  );
}
