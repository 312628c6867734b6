import type { PaymentMethod } from './payment-options';

// What an event stores about its seats. The registrations feature keeps it up to date.

export const statuses = [
  'confirmed',
  'waitlisted',
  'pending',
  'cancelled',
  'declined',
  'awaiting_payment',
  'expired',
] as const;
export type Status = (typeof statuses)[number];

/** What must happen before a pending registration is given a seat or a place in the queue. */
export type Prerequisite = 'address' | 'approval';

/** How a party is to pay. Only seats that are held unpaid have the two times. */
export interface Hold {
  method: PaymentMethod;
  heldAt: Date | null;
  dueAt: Date | null;
}

/** What becomes of the money of a registration that has ended: all but `keep` goes back. */
export interface Repayment {
  keep: number;
  reason: 'attendee' | 'organiser' | 'eventCancelled';
}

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
  /** What the move changes about the registration's payment, if it has one. */
  payment?: Partial<Hold & { unitPrice: number; amount: number; repayment: Repayment }>;
  /** Whether it is counted as a use of its discount code from now on. */
  usesCode?: boolean;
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
  /** The active registrations that have each discount code. */
  discountUses?: { code: string; uses: number }[];
  /** The steps in which a seat was given up. Mailed calendar entries count them into SEQUENCE. */
  withdrawals?: number;
  /** Whether there may be moves to write or people to promote. The sweep looks for it. */
  unsettled: boolean;
}

export const noSeats: Seats = { version: 0, tallies: [], moves: [], unsettled: false };
