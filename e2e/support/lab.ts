import { openEngine } from '@/lib/platform/db/database';

/** What the server sends for a page of the lab, before any script has run. */
export async function specimen(visitor, path: string) {
  const { status, headers, text } = await visitor.get(
    path.startsWith('/') ? path : `/rendering/${path}`,
  );
  const [, version, renderedAt] = text.match(/data-version="(\d+)" data-rendered-at="(.+?)"/) ?? [];
  return {
    status,
    cache: headers.get('x-nextjs-cache'),
    version: version ? Number(version) : null,
    renderedAt,
  };
}

export const changeData = async (visitor) =>
  (await visitor.post('/api/rendering/version')).json.version;

/** Writes to a site's database behind its back, as another system would. */
export async function setInDatabase({ env }, collection: string, filter, fields) {
  const engine = await openEngine({ mongodbUri: env.MONGODB_URI, dataDir: env.TURNOUT_DATA_DIR });
  await engine.collection(collection).updateOne(filter, { $set: fields }, { upsert: true });
  await engine.close();
}
