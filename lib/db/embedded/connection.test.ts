import { settings } from '@/lib/config/settings';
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
