export const MIN_PASSWORD = 8;
/** bcrypt ignores everything after this many bytes, so a longer password is refused. */
export const MAX_PASSWORD_BYTES = 72;
export const MAX_BIO = 1000;
export const MAX_API_TOKENS = 20;
