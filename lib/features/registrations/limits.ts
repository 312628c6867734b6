export const MAX_ANSWER = 1000;
