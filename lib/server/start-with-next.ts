import { isSetupError } from '@/lib/config/setup-error';
import { startSite } from './lifecycle';

/** For `next start` and `next dev`, which would serve errors for ever after a failed start. */
export async function startWithNext(): Promise<void> {
  try {
    await startSite(console.error);
  } catch (error) {
    console.error(isSetupError(error) ? error.message : error);
    process.exit(1);
  }
}
