import { settings } from '@/lib/platform/config/settings';
import { Connection } from './connection';
import { Table } from './table';

test.each([
  ['full', 'max_page_count = 1', 'max_page_count = 100000', /disk is full/],
  ['read-only', 'query_only = ON', 'query_only = OFF', /readonly/],
])(
  'a %s database says so, keeps no half of a write, and works again afterwards',
  (name, fault, repair, cause) => {
    const sql = new Connection(`${settings().dataDir}/${name}.sqlite`);
    const table = new Table(sql, 'things');
    const insertTwo = () =>
      sql.write(() => {
        table.replace(null, { _id: 'small' });
        table.replace(null, { _id: 'large', text: 'x'.repeat(100_000) });
      });

    sql.exec(`PRAGMA ${fault}`);
    expect(insertTwo).toThrow(
      expect.objectContaining({ name: 'DatabaseAwayError', message: expect.stringMatching(cause) }),
    );
    expect(sql.read(() => table.count({}))).toBe(0);
    sql.exec(`PRAGMA ${repair}`);
    insertTwo();
    expect([
      table.count({}),
      sql.statement('PRAGMA integrity_check').get().integrity_check,
    ]).toEqual([2, 'ok']);
    sql.close();
  },
);

test('of writes that share a transaction, one can fail without the others', async () => {
  const sql = new Connection(`${settings().dataDir}/shared.sqlite`);
  const table = new Table(sql, 'things');
  const outcomes = await Promise.allSettled(
    ['a', 'a', 'b'].map((_id) => sql.writeSoon(() => table.replace(null, { _id }))),
  );
  expect([outcomes.map(({ status }) => status), table.count({})]).toEqual([
    ['fulfilled', 'rejected', 'fulfilled'],
    2,
  ]);
  sql.close();
});

test('an index that another process has created is kept up to date', () => {
  const [one, other] = [1, 2].map(() => new Connection(`${settings().dataDir}/two.sqlite`));
  const [mine, theirs] = [new Table(one, 'things'), new Table(other, 'things')];
  one.write(() => mine.replace(null, { _id: 'a', n: 1 }));
  other.write(() => theirs.createIndex({ keys: ['n'] }));
  one.write(() => mine.replace(null, { _id: 'b', n: 1 }));
  expect(other.read(() => theirs.count({ n: 1 }))).toBe(2);
  for (const sql of [one, other]) sql.close();
});
