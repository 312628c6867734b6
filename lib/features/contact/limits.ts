export const MAX_MESSAGE = 5000;
