import type { Run, Visit } from '@/lib/screens/lab/hooks';
import { SLOW_MS } from '@/lib/screens/lab/limits';

const healthy = ['fresh', 'patched', 'stale', 'old'] as const;
const marks = { slow: [...healthy, 'waited', 'skeleton'], failing: [...healthy, 'error'] } as const;

/** The marks that a run can show. */
export const marksOf = (run: Run | null) => (run?.fault ? marks[run.fault] : healthy);

/** What one visitor got. Someone else may have raised the version further since the run began. */
export function markOf({ version, shown, cache, visibleMs }: Visit, run: Run) {
  if (shown === null) return 'error';
  if (run.fault === 'slow' && (visibleMs ?? 0) >= SLOW_MS)
    return version === null ? 'skeleton' : 'waited';
  if ((version ?? 0) >= run.version) return 'fresh';
  if (shown >= run.version) return 'patched';
  return cache === 'STALE' ? 'stale' : 'old';
}
