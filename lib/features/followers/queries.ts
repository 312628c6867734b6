import { findAccount } from '@/lib/features/accounts/queries';
import { followers } from './schema';

/** The filter for those who have confirmed. */
export const followersOf = (organiserId: string) => ({ organiserId, confirmedAt: { $ne: null } });

/** With a range in place of `$ne`, the index alone answers. */
export const countFollowers = (organiserId: string) =>
  followers.countDocuments({ organiserId, confirmedAt: { $gt: new Date(0) } });

/** Whom an address follows, for its owner or an administrator to read. */
export async function followedBy(emailKey: string) {
  const found = await followers.find({ emailKey }).toArray();
  return Promise.all(
    found.map(async ({ organiserId, locale, createdAt, confirmedAt }) => ({
      organiser: (await findAccount(organiserId))?.name,
      locale,
      createdAt,
      confirmedAt,
    })),
  );
}
