import { runIfDue } from './lease';

/**
 * Runs `work` unless work of that name is under way on any instance. Resolves to what it returned,
 * or to null if it did not run.
 */
export async function runAlone<T>(name: string, work: () => Promise<T>) {
  let outcome: Promise<{ result: T }> | null = null;
  // The lease is given back after a failure too, which is the caller's to handle.
  const run = () => (outcome = work().then((result) => ({ result }))).catch(() => {});
  await runIfDue({ name, everyMs: 0, run });
  return outcome as Promise<{ result: T }> | null;
}
