import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import {
  ticked,
  blankAs,
  email,
  line,
  problem,
  text,
  webAddress,
} from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { MAX_BIO, MAX_PASSWORD_BYTES, MIN_PASSWORD } from './limits';

export const password = z
  .string()
  .min(MIN_PASSWORD)
  .refine((value) => Buffer.byteLength(value) <= MAX_PASSWORD_BYTES, problem('password_too_long'));

const name = line(MAX_NAME).min(1);
/** An account that signs in through a provider may have none. */
const currentPassword = z.string().max(1000).default('');

export const profileInput = z
  .object({ name, bio: text(MAX_BIO), website: blankAs(null, webAddress.nullable()) })
  .partial();
export const passwordChangeInput = z.object({
  currentPassword,
  newPassword: password,
  revokeAccess: ticked.describe(
    'Also revokes API tokens and open invitations, and switches webhooks off.',
  ),
});
export const resetInput = z.object({ password });
export const addressChangeInput = z.object({ email, password: currentPassword });
export const deletionInput = z.object({ password: currentPassword });
export const apiTokenInput = z.object({ name: line(60).min(1) });

export const accountInput = z.object({ name, email, password, invitation: line(100).optional() });
export type AccountInput = z.output<typeof accountInput>;

export const publishingRights = ['allowed', 'reviewed', 'refused'] as const;
export type Publishing = (typeof publishingRights)[number];

export interface Account {
  _id: string;
  name: string;
  /** Names the public profile page. */
  handle: string;
  email: string;
  emailKey: string;
  /** Whether they have shown that they read mail to the address. */
  verified: boolean;
  githubId: string | null;
  /** The issuer and the subject of their single sign-on. */
  oidcId?: string | null;
  bio: string;
  website: string | null;
  /** Of the name and the address, for the administrator's search. */
  words: string[];
  /** Came by invitation to a team. While sign-up is closed, that gives no right to publish. */
  teamOnly: boolean;
  /** Signed up while new accounts were reviewed. */
  newcomer?: boolean;
  /** What an administrator has decided. Ask `publishingOf`, which also knows the default. */
  publishing?: Publishing;
  administrator: boolean;
  suspended: boolean;
  /** An administrator has freed its mail from waiting for verification and from the daily budget. */
  trusted: boolean;
  /** Null when nobody can sign in with a password. */
  passwordHash: string | null;
  /** Raising it ends every session. */
  sessionVersion: number;
  createdAt: Date;
}

export const accounts = collection<Account>('accounts');

export type Organiser = Pick<Account, 'name' | 'handle'>;

export function toOrganiser({ name, handle }: Account): Organiser {
  return { name, handle };
}

/** An account as its holder reads it. */
export function toOwnAccount(account: Account) {
  const { name, handle, email, verified, bio, website, administrator } = account;
  return {
    name,
    handle,
    email,
    verified,
    bio,
    website,
    administrator,
    hasPassword: account.passwordHash !== null,
  };
}
export type OwnAccount = ReturnType<typeof toOwnAccount>;
