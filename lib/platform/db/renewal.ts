/** Keeps a lease while `work` runs. It is renewed three times a term, so one failure does no harm. */
export async function whileRenewing<T>(
  leaseMs: number,
  renew: () => Promise<unknown>,
  work: () => Promise<T>,
): Promise<T> {
  const renewal = setInterval(() => renew().catch(() => {}), leaseMs / 3).unref();
  try {
    return await work();
  } finally {
    clearInterval(renewal);
  }
}
