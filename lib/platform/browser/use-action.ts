import { useState } from 'react';
import type { RequestError } from '@/lib/platform/browser/request';
import type { ErrorBody } from '@/lib/platform/http/refusal';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** The state of something that a user has asked the server to do. */
export function useAction(initialError: ErrorBody | null = null) {
  const t = useMessages('form');
  const [pending, setPending] = useState(false);
  const [error, setError] = useState(initialError);

  /** Resolves to whether it worked. */
  async function run(action: () => Promise<unknown>): Promise<boolean> {
    if (pending) return false;
    setPending(true);
    setError(null);
    try {
      await action();
      return true;
    } catch (failure) {
      setError((failure as RequestError).body ?? { code: 'offline', message: t('offline') });
      return false;
    } finally {
      setPending(false);
    }
  }

  return { pending, error, run };
}
