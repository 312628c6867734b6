/** Recipients in any 24 hours, for an account that no administrator has trusted yet. */
export const DAILY_BUDGET = 200;
/** Mails to one address in any hour that visitors' forms may cause. */
export const HOURLY_FROM_VISITORS = 10;
