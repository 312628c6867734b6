export const guestListLimits = {
  /** Addresses in one request. */
  atOnce: 2000,
  /** Invitations to one event. */
  perEvent: 10_000,
  note: 1000,
};

/** `waiting` has said yes, but waits for a seat or has yet to pay. */
export const guestStates = ['going', 'waiting', 'declined', 'unanswered'] as const;
export type GuestState = (typeof guestStates)[number];

/** Those of another event who can be chosen: who had a seat, and who hoped for one. */
export const choosableStatuses = ['confirmed', 'waitlisted'] as const;
