import { Context } from 'mingo/core';
import {
  $and,
  $elemMatch,
  $eq,
  $exists,
  $gt,
  $gte,
  $in,
  $lt,
  $lte,
  $ne,
  $nin,
  $or,
} from 'mingo/operators/query';
import { Query } from 'mingo/query';
import { update as applyOperator } from 'mingo/updater';
import { BSON, type Document } from 'mongodb';
import type { Order } from '@/lib/db/engine';

export const encode = (document: Document) => BSON.serialize(document, { ignoreUndefined: true });
export const decode = (bytes: Uint8Array) => BSON.deserialize(bytes);

/** A copy as MongoDB would receive it: without undefined values. */
export const overTheWire = (document: Document) => decode(encode(document));

// mingo copies its operators for every query, so it is given only these.
const query = { $and, $elemMatch, $eq, $exists, $gt, $gte, $in, $lt, $lte, $ne, $nin, $or };
const mingo = { context: Context.init({ query }) };

export function matcherFor(filter: Document): (document: Document) => boolean {
  const compiled = new Query(filter, mingo);
  return (document) => compiled.test(document);
}

export function sorted(documents: Document[], order: Order): Document[] {
  return new Query({}, mingo).find<Document>(documents).sort(order).all();
}

/** The document as the operators would leave it. The one that is given stays as it is. */
export function updated(document: Document, operators: Document): Document {
  const { $set = {}, ...others } = overTheWire(operators);
  // Most updates only set whole fields, which needs neither mingo nor a deep copy.
  if (Object.keys(others).length === 0 && !Object.keys($set).join().includes('.'))
    return { ...document, ...$set };

  const copy = overTheWire(document);
  for (const [operator, fields] of Object.entries({ $set, ...others }))
    applyOperator(copy, { [operator]: fields });
  return copy;
}
