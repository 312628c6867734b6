import { DatabaseSync } from '@photostructure/sqlite';
import { MongoClient } from 'mongodb';

// The baseline: one insert, as durable as Turnout's, on the same engine.
function connect() {
  if (process.env.MONGODB_URI) {
    const client = new MongoClient(process.env.MONGODB_URI, {
      writeConcern: { w: 'majority', journal: true },
    });
    return (body) => client.db().collection('bare').insertOne(body);
  }
  const db = new DatabaseSync(`${process.env.TURNOUT_DATA_DIR}/bare.sqlite`);
  db.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE IF NOT EXISTS bare (body)',
  );
  return (body) => db.prepare('INSERT INTO bare VALUES (?)').run(JSON.stringify(body));
}

let insert;

export default async function handler(request, response) {
  await (insert ??= connect())(request.body);
  response.status(201).json({ status: 'confirmed' });
}
