export const MAX_MAILING = 10_000;
