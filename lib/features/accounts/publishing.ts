import { signupMode } from '@/lib/platform/site/store';
import type { Account, Publishing } from './schema';

const forNewcomers = { open: 'allowed', review: 'reviewed', invite: 'refused' } as const;

/** An administrator's choice for the account comes first. Until then a newcomer follows the site's rule. */
export function publishingOf(account: Account): Publishing {
  if (account.administrator) return 'allowed';
  const isNewcomer = account.teamOnly || account.newcomer;
  return account.publishing ?? (isNewcomer ? forNewcomers[signupMode()] : 'allowed');
}
