/** Keeps a lease while `work` runs. It renews after a third of the lease, so one try may fail. */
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
