import { settings } from '@/lib/platform/config/settings';
import { collection } from './database';
import { unlessDuplicate } from './errors';
import { newToken } from './ids';

/** Facts about the site as a whole, one document each. */
export const meta = collection<{ _id: string; value: string }>('meta');

let generated: string | undefined;

/** TURNOUT_SECRET, or one that is generated once and kept in the database for all instances. */
export async function siteSecret(): Promise<string> {
  let secret = settings().secret ?? generated;
  while (!secret) {
    secret = generated = (await meta.findOne({ _id: 'secret' }))?.value;
    if (!secret)
      await unlessDuplicate(meta.insertOne({ _id: 'secret', value: newToken() + newToken() }));
  }
  return secret;
}
