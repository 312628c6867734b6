import os from 'node:os';
import { MongoClient } from 'mongodb';
import { startMongod } from '@/test/support/mongod';
import { withSettings } from '@/test/support/world';
import { closeDatabase, database } from './database';

const onMongoDb = process.env.TEST_MONGODB_URI ? test : test.skip;

onMongoDb('a user without the readWrite role is told so in one line', async () => {
  const mongod = await startMongod(['--auth']);
  const uriOf = (user, name) => `${mongod.uri.replace('//', `//${user}`)}/${name}?authSource=admin`;
  async function addUser(by, createUser, roles) {
    const client = new MongoClient(uriOf(by, 'admin'), { runtimeAdapters: { os } });
    await client
      .db()
      .command({ createUser, pwd: 'secret', roles })
      .finally(() => client.close());
  }
  const open = (user, name) =>
    withSettings({ MONGODB_URI: uriOf(user, name) }, () => database().finally(closeDatabase));

  try {
    await addUser('', 'root', ['root']);
    await addUser('root:secret@', 'writer', [{ role: 'readWrite', db: 'site' }]);
    await addUser('root:secret@', 'reader', [{ role: 'read', db: 'site' }]);

    await open('writer:secret@', 'site');
    for (const [user, name] of [
      ['', 'site'],
      ['reader:secret@', 'site'],
      ['writer:secret@', 'other'],
    ]) {
      await expect(open(user, name)).rejects.toMatchObject({
        name: 'SetupError',
        message: expect.stringMatching(/^MongoDB does not let Turnout .* readWrite role/),
      });
    }
  } finally {
    await mongod.remove();
  }
});
