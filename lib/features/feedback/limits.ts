export const ratings = [1, 2, 3, 4, 5] as const;
export const MAX_COMMENT = 2000;
/** Nobody is asked later than this after the end. It is less than the outbox remembers a mail for. */
export const ASKING_DAYS = 14;
