import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { Refusal } from '@/lib/platform/http/refusal';
import { addressKey } from '@/lib/platform/text/address';
import { passwordMatches } from './passwords';
import { findAccountByEmail } from './queries';
import { password as passwordField, type Account } from './schema';

/** Null for an unknown address and for a wrong password alike. Throws a 429 after too many tries. */
export async function checkCredentials(
  { email, password }: Record<string, unknown>,
  networkAddress: string,
): Promise<Account | null> {
  if (typeof email !== 'string' || typeof password !== 'string') return null;
  await enforceRateLimit(limits.signIn, networkAddress);
  await enforceRateLimit(limits.signInAs, `${addressKey(email)} ${networkAddress}`);
  if (!passwordField.safeParse(password).success) return null;

  const account = await findAccountByEmail(email);
  if (!(await passwordMatches(password, account?.passwordHash))) return null;
  if (account?.suspended) throw new Refusal(403, 'suspended');
  return account;
}
