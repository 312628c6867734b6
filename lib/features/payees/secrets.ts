import { settings } from '@/lib/platform/config/settings';
import { seal, unseal } from '@/lib/platform/db/seal';
import { payeeSecrets, type SecretName } from './schema';

/** Null if there is none, or if the site's secret has changed since it was stored. */
export async function readSecret(ownerId: string, name: SecretName): Promise<string | null> {
  const stored = await payeeSecrets.findOne({ _id: `${ownerId}:${name}` });
  return stored && unseal(stored._id, stored.sealed);
}

export async function storeSecret(ownerId: string, name: SecretName, value: string | null) {
  const _id = `${ownerId}:${name}` as const;
  if (!value) return void (await payeeSecrets.deleteOne({ _id }));
  const stored = { sealed: await seal(_id, value), opensWithDatabase: !settings().secret };
  await payeeSecrets.updateOne({ _id }, { $set: stored }, { upsert: true });
}
