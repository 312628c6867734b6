import { collection } from '@/lib/platform/db/database';
import { newIdentity } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { hashOf } from '@/lib/platform/text/hash';
import { HOUR, toIso } from '@/lib/platform/time/clock-time';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { MAX_API_TOKENS } from './limits';

interface ApiToken {
  _id: string;
  accountId: string;
  name: string;
  /** The secret itself is not stored, so a copy of the database holds no token that works. */
  hash: string;
  createdAt: Date;
  /** To the hour, so that a busy script does not cause a write with every read. */
  usedAt: Date | null;
}

export const apiTokens = collection<ApiToken>('apiTokens');

function toPublicToken({ _id, name, createdAt, usedAt }: ApiToken) {
  return { id: _id, name, createdAt: toIso(createdAt), usedAt: usedAt && toIso(usedAt) };
}
export type PublicToken = ReturnType<typeof toPublicToken>;

export async function listApiTokens(accountId: string): Promise<PublicToken[]> {
  return (await apiTokens.find({ accountId }, { sort: { _id: 1 } }).toArray()).map(toPublicToken);
}

/** The only time that the secret is known. */
export async function createApiToken(accountId: string, name: string, identity = newIdentity()) {
  if (
    (await apiTokens.countDocuments({ accountId, _id: { $ne: identity.id } })) >= MAX_API_TOKENS
  ) {
    throw new Refusal(409, 'too_many_tokens', { values: { max: MAX_API_TOKENS } });
  }
  const secret = `turnout_${identity.token}`;
  const token = {
    _id: identity.id,
    accountId,
    name,
    hash: hashOf(secret),
    createdAt: new Date(),
    usedAt: null,
  };
  await unlessDuplicate(apiTokens.insertOne(token));
  return { ...toPublicToken(token), secret };
}

export async function revokeApiToken(accountId: string, _id: string): Promise<void> {
  const { deletedCount } = await apiTokens.deleteOne({ _id, accountId });
  if (deletedCount === 0) throw new Refusal(404, 'not_found');
}

/** The id of the account that a secret stands for, or null. */
export async function holderOfApiToken(secret: string): Promise<string | null> {
  const token = await apiTokens.findOne({ hash: hashOf(secret) });
  if (token && Date.now() - (token.usedAt?.getTime() ?? 0) > HOUR) {
    await apiTokens.updateOne({ _id: token._id }, { $set: { usedAt: new Date() } });
  }
  return token?.accountId ?? null;
}
