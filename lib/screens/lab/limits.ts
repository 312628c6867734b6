export const IDS_BUILT_AHEAD = [1, 2];
export const LAST_ID = 100;

/** One a second: enough for a page that is regenerated every 10 seconds to catch up. */
export const TIMELINE_ROUNDS = 14;
