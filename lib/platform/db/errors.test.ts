import os from 'node:os';
import { MongoClient } from 'mongodb';
import { hasMongod, startMongod } from '@/test/support/mongod';
import { isDatabaseAway } from './errors';

(hasMongod() ? test : test.skip)(
  'an outage during a write of several documents is told from a refusal',
  async () => {
    const mongod = await startMongod(['--setParameter', 'enableTestCommands=1']);
    const client = new MongoClient(mongod.uri, { runtimeAdapters: { os } });
    async function isAwayWith(fault) {
      const data = { failCommands: ['insert'], ...fault };
      await client
        .db('admin')
        .command({ configureFailPoint: 'failCommand', mode: { times: 1 }, data });
      return client.db().collection('things').insertMany([{}]).catch(isDatabaseAway);
    }
    try {
      expect(await isAwayWith({ closeConnection: true })).toBe(true);
      expect(await isAwayWith({ errorCode: 91 })).toBe(true);
      expect(await isAwayWith({ writeConcernError: { code: 11602, errmsg: 'Stepped down' } })).toBe(
        true,
      );
      expect(await isAwayWith({ errorCode: 2 })).toBe(false);
    } finally {
      await client.close();
      await mongod.remove();
    }
  },
);
