export const webhookLimits = {
  perAccount: 10,
  timeoutMs: 15_000,
  /** Deliveries hold personal data. */
  keptDays: 14,
  /** The pause before each further attempt, in seconds: more than three days in all. */
  retryAfter: [5, 30, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400],
};
