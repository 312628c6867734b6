/** Only a backstop, and what moves events into the past: writes expire pages themselves. */
export const REVALIDATE_SECONDS = 60;
