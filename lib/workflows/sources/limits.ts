export const sourceLimits = {
  perAccount: 30,
  name: 100,
  timeoutMs: 30_000,
  /** The longest pause after failures. */
  backOffHours: 24,
};
