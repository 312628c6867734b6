export const MAX_DATES = 1000;
