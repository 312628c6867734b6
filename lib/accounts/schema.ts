import { z } from 'zod';
import { collection } from '@/lib/db/database';
import { email, line, problem } from '@/lib/http/fields';
import { MAX_NAME } from '@/lib/http/limits';
import { MAX_PASSWORD_BYTES, MIN_PASSWORD } from './limits';

export const password = z
  .string()
  .min(MIN_PASSWORD)
  .refine((value) => Buffer.byteLength(value) <= MAX_PASSWORD_BYTES, problem('password_too_long'));

export const accountInput = z.object({ name: line(MAX_NAME).min(1), email, password });
export type AccountInput = z.output<typeof accountInput>;

export interface Account {
  _id: string;
  name: string;
  /** Names the public profile page. */
  handle: string;
  email: string;
  emailKey: string;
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
