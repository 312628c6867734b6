import { Context } from 'mingo/core';
import { $eq } from 'mingo/operators/query';
import { Query } from 'mingo/query';
import { update as applyOperator } from 'mingo/updater';
import { BSON, type Document } from 'mongodb';
import type { FindOptions, Order, Stored } from '@/lib/platform/db/engine';
import { isPlainObject, queryOperators } from './operators';

export const encode = (document: Document) => BSON.serialize(document, { ignoreUndefined: true });
export const decode = (bytes: Uint8Array) => BSON.deserialize(bytes);

/** A copy of a filter or an update as MongoDB would receive it. */
export function withoutUndefined(fields: Document): Document {
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item) => copyOf(item) ?? null);
    return isPlainObject(value) ? withoutUndefined(value) : value;
  };
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, copyOf(value)]),
  );
}

// mingo copies its table of operators for every query, so it gets only the supported ones, and $eq,
// which it uses for plain values.
const mingo = { context: Context.init({ query: { ...queryOperators, $eq } }) };

export function matcherFor(filter: Document): (document: Document) => boolean {
  const compiled = new Query(filter, mingo);
  return (document) => compiled.test(document);
}

export function sorted(documents: Document[], order: Order): Document[] {
  return new Query({}, mingo).find<Document>(documents).sort(order).all();
}

export function projected(document: Stored, fields: FindOptions['projection']): Stored {
  if (!fields) return document;
  const leavesOut = Object.values(fields).includes(0);
  const kept: Document = { _id: document._id };
  for (const key of Object.keys(document))
    if (key in fields !== leavesOut) kept[key] = document[key as keyof Stored];
  return kept as Stored;
}

/** Applies update operators to a copy of the document. */
export function updated(document: Document, operators: Document): Document {
  const { $set = {}, ...others } = withoutUndefined(operators);
  // Most updates only set whole fields, which needs neither mingo nor a deep copy.
  if (Object.keys(others).length === 0 && !Object.keys($set).join().includes('.'))
    return { ...document, ...$set };

  const copy = decode(encode(document));
  for (const [operator, fields] of Object.entries({ $set, ...others }))
    applyOperator(copy, { [operator]: fields });
  return copy;
}
