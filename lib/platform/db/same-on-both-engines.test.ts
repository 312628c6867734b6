import fc from 'fast-check';
import { Query } from 'mingo';
import { settings } from '@/lib/platform/config/settings';
import { database } from './database';
import { openEmbedded } from './embedded/open';

// The same random operations run on the engine under test, with indexes, and on an embedded
// collection without any. Under `test:mongodb` that compares the two engines; under `npm test` it
// shows that SQL's narrowing and ordering never change a result.

const id = fc.constantFrom(...'abcdefgh');
const number = fc.integer({ min: -2, max: 4 });
const word = fc.constantFrom('', 'a', 'ab', 'abc', 'b', 'Z', 'é', '東', '$x');
const date = number.map((day) => new Date(Date.UTC(2027, 0, day)));
const orNull = (value) => fc.oneof({ weight: 4, arbitrary: value }, fc.constant(null));
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const one = (fields) =>
  fc.oneof(...Object.entries(fields).map(([key, value]) => value.map((v) => ({ [key]: v }))));

const document = fc.record(
  {
    _id: id,
    n: number,
    key: word,
    name: orNull(word),
    at: orNull(date),
    on: fc.boolean(),
    tags: fc.array(word, { maxLength: 3 }),
    inner: some({ count: number }),
    team: fc.array(fc.record({ id, n: number }, { noNullPrototype: true }), { maxLength: 3 }),
  },
  { requiredKeys: ['_id', 'n', 'key'], noNullPrototype: true },
);

const range = (value) =>
  fc
    .tuple(one({ $gt: value, $gte: value }), one({ $lt: value, $lte: value }))
    .map(([a, b]) => ({ ...a, ...b }));
const condition = (value) =>
  fc.oneof(
    value,
    orNull(value),
    range(value),
    one({ $gt: value, $lte: value, $ne: orNull(value), $exists: fc.boolean() }),
    one({
      $in: fc.array(orNull(value), { maxLength: 3 }),
      $nin: fc.array(value, { maxLength: 2 }),
    }),
  );
const clause = one({
  _id: condition(id),
  n: condition(number),
  key: condition(word),
  name: condition(word),
  at: condition(date),
  on: fc.boolean(),
  tags: fc.oneof(
    word,
    range(word),
    one({ $ne: word, $in: fc.array(word, { maxLength: 2 }), $elemMatch: range(word) }),
  ),
  'inner.count': condition(number),
});
const clauses = fc.array(clause, { minLength: 1, maxLength: 2 });
const filter = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.array(clause, { maxLength: 2 }).map((all) => Object.assign({}, ...all)),
  },
  one({ $or: clauses, $and: clauses }),
);
const beginning = word.map((start) => ({
  tags: { $elemMatch: { $gte: start, $lt: `${start}\uffff` } },
}));
const oneOrTwo = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
const wordSearch = fc.record({
  on: fc.boolean(),
  $and: oneOrTwo(fc.record({ $or: oneOrTwo(beginning) })),
});
const update = one({
  $set: one({
    name: orNull(word),
    at: date,
    on: fc.boolean(),
    tags: fc.array(word, { maxLength: 2 }),
    'inner.count': number,
  }),
  $unset: fc.constantFrom({ name: '' }, { 'inner.count': '' }),
  $inc: one({ n: number, 'inner.count': number }),
  $push: one({ tags: word, team: one({ id }) }),
  $pull: one({ tags: word, team: one({ id }) }),
});
const sort = fc.constantFrom(
  { _id: 1 },
  { _id: -1 },
  { n: 1, _id: 1 },
  { n: -1, _id: -1 },
  { at: 1, _id: 1 },
  { key: -1 },
);
const byId = id.map((_id) => ({ _id }));
const call = (name, ...parameters) => fc.tuple(fc.constant(name), ...parameters);

const operation = fc.oneof(
  { weight: 3, arbitrary: call('insertOne', document) },
  {
    weight: 4,
    arbitrary: call('find', filter, fc.record({ sort, limit: fc.integer({ min: 1, max: 9 }) })),
  },
  { weight: 2, arbitrary: call('countDocuments', filter) },
  {
    weight: 2,
    arbitrary: call('find', wordSearch, fc.record({ sort, limit: fc.integer({ min: 1, max: 3 }) })),
  },
  call('find', filter, fc.record({ sort, projection: one({ tags: fc.constantFrom(0, 1) }) })),
  call('findOne', filter, fc.record({ sort })),
  call('updateMany', filter, update),
  call('updateOne', byId, one({ $set: one({ key: word }) })),
  call(
    'updateOne',
    byId,
    fc.record({ $inc: one({ n: number }), $setOnInsert: one({ key: word }) }),
    fc.constant({ upsert: true }),
  ),
  call(
    'findOneAndUpdate',
    filter,
    update,
    fc.record({ sort, returnDocument: fc.constantFrom('before', 'after') }),
  ),
  call(
    'bulkWrite',
    fc.array(one({ updateOne: fc.record({ filter: byId, update }) }), {
      minLength: 1,
      maxLength: 3,
    }),
  ),
  call('findOneAndDelete', byId),
  call('deleteOne', byId),
  call('deleteMany', clause),
);

async function outcome(collection, [name, ...parameters]) {
  try {
    const result = await collection[name](...parameters);
    if (name === 'insertOne' || name === 'bulkWrite') return 'done';
    if (name === 'find') return await result.toArray();
    if (!/^(update|delete)/.test(name)) return result;
    return [result.matchedCount, result.upsertedCount, result.deletedCount];
  } catch (error) {
    if (error.code !== 11000) throw error;
    return 'duplicate';
  }
}

const everything = ['find', {}, { sort: { _id: 1 } }];

test('random operations give the same results and leave the same documents', async () => {
  const engine = await database();
  const plain = openEmbedded(`${settings().dataDir}/reference`);
  const uniqueKey = { keys: ['key'], unique: true };
  const indexes = [
    ['n', '_id'],
    ['name', 'at'],
    ['at', '_id'],
    ['on', 'tags', 'n', '_id'],
    ['tags'],
    ['inner.count'],
  ];
  await engine.createIndexes('things', [uniqueKey, ...indexes.map((keys) => ({ keys }))]);
  await plain.createIndexes('things', [uniqueKey]);
  const [tested, reference] = [engine.collection('things'), plain.collection('things')];

  await fc.assert(
    fc.asyncProperty(fc.array(operation, { minLength: 30, maxLength: 50 }), async (operations) => {
      await Promise.all([tested.deleteMany({}), reference.deleteMany({})]);
      for (const step of [...operations, everything]) {
        expect([step, await outcome(tested, step)]).toEqual([step, await outcome(reference, step)]);
      }
      const documents = await outcome(tested, everything);
      for (const [, wanted] of operations.filter(([name]) => name === 'find')) {
        expect(await tested.countDocuments(wanted)).toBe(
          new Query(wanted).find(documents).all().length,
        );
      }
    }),
    { seed: 20270314, numRuns: 60, endOnFailure: true },
  );
  await plain.close();
});

test('the embedded engine refuses operators that this comparison does not cover', async () => {
  const engine = openEmbedded(`${settings().dataDir}/strict`);
  const things = engine.collection('things');
  await expect(things.findOne({ name: { $regex: 'a' } })).rejects.toThrow(
    'does not support $regex',
  );
  await expect(things.findOne({ name: /a/ })).rejects.toThrow('does not support patterns');
  await expect(things.updateOne({}, { $mul: { n: 2 } })).rejects.toThrow('does not support $mul');
  await expect(things.updateOne({}, { name: 'replacement' })).rejects.toThrow('does not support');
  await engine.close();
});
