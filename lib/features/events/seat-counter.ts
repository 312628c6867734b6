// What an event stores about its seats. The registrations feature keeps it up to date.

export const statuses = ['confirmed', 'waitlisted', 'pending', 'cancelled', 'declined'] as const;
export type Status = (typeof statuses)[number];

/** What must happen before a pending registration is given a seat or a place in the queue. */
export type Prerequisite = 'address' | 'approval';

/** A change of status or of party. `refused`, for lack of room, and `erased` remove the record. */
export interface Move {
  id: string;
  from: Status | 'new';
  to: Status | 'refused' | 'erased';
  awaits: Prerequisite[];
  /** The registration's new `place`. */
  place: string;
  /** What the party needs from now on. Moves that the first release stored lack both. */
  size?: number;
  ticketType?: string;
  changesParty?: true;
}

export interface Tally {
  ticketType: string;
  /** Seats. */
  taken: number;
  /** Parties. */
  waiting: number;
}

/** The seat counter on an event. Only `settleSeats` changes the tallies. */
export interface Seats {
  version: number;
  tallies: Tally[];
  /** Already counted in the tallies, but perhaps not yet written to the registrations. */
  moves: Move[];
  /** The type that those without one are counted in by now, but perhaps not yet written to. */
  adoptingType?: string;
  /** The ticket types in which a newcomer would have to wait behind the waitlist. */
  heldUp?: string[];
  /** The steps in which a seat was given up. Mailed calendar entries count them into SEQUENCE. */
  withdrawals?: number;
  /** Whether there may be moves to write or people to promote. The sweep looks for it. */
  unsettled: boolean;
}

export const noSeats: Seats = { version: 0, tallies: [], moves: [], unsettled: false };
