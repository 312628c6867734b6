import { types } from 'node:util';
import type { Document } from 'mongodb';

export type Key = string | number;

/**
 * Stands for null and missing values, since a primary key cannot hold NULL. It sorts first, as they
 * do on MongoDB.
 */
const NULL_KEY = -Number.MAX_VALUE;

/** A value as an index stores it, or undefined for an object or an array. */
export function toKey(value: unknown): Key | undefined {
  if (value === null || value === undefined) return NULL_KEY;
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return Number(value);
  return types.isDate(value) ? value.getTime() : undefined;
}

export function valueAt(document: Document, path: string): unknown {
  if (!path.includes('.')) return document[path];
  return path.split('.').reduce<Document | undefined>((inner, name) => inner?.[name], document);
}

/** The index entries of a document: one, or one for each distinct element of an array. */
export function indexRows(document: Document, paths: string[]): Key[][] {
  let rows: Key[][] = [[]];
  for (const path of paths) {
    const value = valueAt(document, path);
    if (Array.isArray(value) && value.length > 0) {
      const keys = [...new Set(value.map((item) => toKey(item) ?? NULL_KEY))];
      rows = rows.flatMap((row) => keys.map((key) => [...row, key]));
    } else {
      for (const row of rows) row.push(toKey(value) ?? NULL_KEY);
    }
  }
  return rows;
}
