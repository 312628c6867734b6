export const IDS_BUILT_AHEAD = [1, 2];
export const LAST_ID = 100;

/** One a second: enough for a page that is regenerated every 10 seconds to catch up. */
export const TIMELINE_ROUNDS = 14;

export const faults = ['slow', 'failing'] as const;
export type Fault = (typeof faults)[number];

export const FAULT_SECONDS = 30;
export const SLOW_MS = 1000;
/** Requests that one server keeps waiting for a slow source at the same time. */
export const MAX_WAITING = 20;

/** Two seconds each: the fault, and then time for a timed page to try again. */
export const FAULT_ROUNDS = 23;
