import { collection } from '@/lib/platform/db/database';
import { newToken } from '@/lib/platform/db/ids';
import { hashOf } from '@/lib/platform/text/hash';
import type { Role } from './roles';
import { Refusal } from '@/lib/platform/http/refusal';
import { unlessDuplicate } from '@/lib/platform/db/errors';

/** What the holder of a single-use link may do. An invitation's account is the inviter's. */
export type Grant =
  | { purpose: 'verify' | 'reset'; accountId: string }
  | { purpose: 'address'; accountId: string; email: string }
  | { purpose: 'administrator' }
  | { purpose: 'organiser'; accountId: string; email: string }
  | { purpose: 'team'; accountId: string; email: string; eventId: string; role: Role };

type Link<Purpose = Grant['purpose']> = Grant & { purpose: Purpose; _id: string; expiresAt: Date };

/** A link's id is the hash of its token, so a copy of the database holds none that works. */
export const links = collection<Link>('links');

/** Returns the token for the link's address. */
export async function issueLink(
  grant: Grant,
  validMs: number,
  token = newToken(),
): Promise<string> {
  await unlessDuplicate(
    links.insertOne({
      ...grant,
      _id: hashOf(token),
      expiresAt: new Date(Date.now() + validMs),
    }),
  );
  return token;
}

const valid = (token: string, purposes: Grant['purpose'][]) =>
  ({
    _id: hashOf(token),
    purpose: { $in: purposes },
    expiresAt: { $gt: new Date() },
  }) as Parameters<typeof links.findOne>[0];

/** Looks without using it up, as a page must: mail scanners open links too. */
export async function findLink<Purpose extends Grant['purpose']>(
  token: string,
  ...purposes: Purpose[]
) {
  return (await links.findOne(valid(token, purposes))) as Link<Purpose> | null;
}

/** Uses a link up, atomically, for `work`. If that fails, the link works again. */
export async function redeemLink<Purpose extends Grant['purpose'], Result>(
  token: string,
  purposes: Purpose[],
  work: (link: Link<Purpose>) => Promise<Result>,
): Promise<Result> {
  const link = await links.findOneAndDelete(valid(token, purposes));
  if (!link) throw new Refusal(403, 'link_invalid');
  try {
    return await work(link as Link<Purpose>);
  } catch (error) {
    await links.insertOne(link);
    throw error;
  }
}
