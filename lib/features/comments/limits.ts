export const MAX_COMMENT = 2000;
export const MAX_REPLIES = 100;
