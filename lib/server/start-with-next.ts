import { administratorAdvice } from '@/lib/admin/commands';
import { isSetupError } from '@/lib/config/setup-error';
import { startSite } from './lifecycle';

/** For `next start` and `next dev`, which would serve errors for ever after a failed start. */
export async function startWithNext(): Promise<void> {
  try {
    const { isReady } = await startSite(console.error);
    const advice = isReady && (await administratorAdvice());
    if (advice) console.log(advice);
  } catch (error) {
    console.error(isSetupError(error) ? error.message : error);
    process.exit(1);
  }
}
