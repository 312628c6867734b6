import { findAccount } from '@/lib/features/accounts/queries';
import { toOrganiser } from '@/lib/features/accounts/schema';
import { followers } from '@/lib/features/followers/schema';
import { hasOptedOut, optOutIdOf } from '@/lib/features/mail-rules/opt-out';

export async function loadFollowingPage(token: string) {
  const follower = await followers.findOne({ token });
  const account = follower && (await findAccount(follower.organiserId));
  if (!follower || !account) return { following: null };
  const optedOut = await hasOptedOut(optOutIdOf(account._id, follower.email));
  const isConfirmed = follower.confirmedAt !== null;
  return { following: { token, isConfirmed, optedOut, ...toOrganiser(account) } };
}
export type FollowingPage = Awaited<ReturnType<typeof loadFollowingPage>>;
