/**
 * Writes expire pages at once. This interval is for what changes with time alone, such as an event
 * ending.
 */
export const REVALIDATE_SECONDS = 60;
