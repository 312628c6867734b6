export const MIN_PASSWORD = 8;
/** bcrypt ignores everything after this many bytes, so a longer password is refused. */
export const MAX_PASSWORD_BYTES = 72;
