import {
  $and,
  $elemMatch,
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
import type { Document } from 'mongodb';

// The supported operators. Before adding one, cover it in same-on-both-engines.test.ts.
export const queryOperators = {
  $and,
  $elemMatch,
  $exists,
  $gt,
  $gte,
  $in,
  $lt,
  $lte,
  $ne,
  $nin,
  $or,
};
const filterOperators = new Set(Object.keys(queryOperators));
const updateOperators = new Set('$set $unset $inc $push $pull $setOnInsert'.split(' '));

export function isPlainObject(value: unknown): value is Document {
  return (
    Object.prototype.toString.call(value) === '[object Object]' && !('_bsontype' in Object(value))
  );
}

function refuse(what: string): never {
  throw new Error(`The embedded database does not support ${what}`);
}

function checkOperators(value: unknown, allowed: Set<string>): void {
  if (Object.prototype.toString.call(value) === '[object RegExp]') refuse('patterns');
  if (Array.isArray(value)) return value.forEach((item) => checkOperators(item, allowed));
  if (!isPlainObject(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    if (key.startsWith('$') && !allowed.has(key)) refuse(key);
    checkOperators(inner, allowed);
  }
}

export function checkFilter(filter: Document): void {
  checkOperators(filter, filterOperators);
}

export function checkUpdate(update: Document): void {
  for (const [operator, fields] of Object.entries(update)) {
    if (!updateOperators.has(operator)) refuse(`${operator} as an update`);
    checkOperators(fields, new Set());
  }
}
