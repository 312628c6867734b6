import { collection } from '@/lib/platform/db/database';
import type { Locale } from '@/lib/platform/i18n/locales';

export const statuses = ['confirmed', 'waitlisted', 'pending', 'cancelled', 'declined'] as const;
export type Status = (typeof statuses)[number];

/** What must happen before a pending registration is given a seat or a place in the queue. */
export type Prerequisite = 'address' | 'approval';

export type Answers = Record<string, string | boolean>;

/** The ticket type of an event that has none. No id that an organiser gives can equal it. */
export const ONLY_TYPE = '';

export interface Registration {
  _id: string;
  eventId: string;
  /** `new` lasts from the insert until the next step of `settleSeats`, and is never shown. */
  status: Status | 'new';
  awaits: Prerequisite[];
  name: string;
  email: string;
  emailKey: string;
  /** Unique per event. The email key while the registration stands; afterwards its own id. */
  addressLock: string;
  locale: Locale;
  /** The seats that the party needs: one, and one for each guest. */
  size: number;
  ticketType: string;
  answers: Answers;
  /** The secret in the ticket's link. */
  token: string;
  /** When it was given its status, in steps of the seat counter. It orders the waitlist. */
  place: string;
  /** Of the name and the address, for the organiser's search. */
  words: string[];
  checkedInAt: Date | null;
  createdAt: Date;
}

export const registrations = collection<Registration>('registrations');

/** A change of status. `refused`, for lack of room, and `erased` remove the record. */
export interface Move {
  id: string;
  from: Registration['status'];
  to: Status | 'refused' | 'erased';
  awaits: Prerequisite[];
  /** The registration's new `place`. */
  place: string;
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
  /** Whether there may be moves to write or people to promote. The sweep looks for it. */
  unsettled: boolean;
}

export const noSeats: Seats = { version: 0, tallies: [], moves: [], unsettled: false };

/** The statuses that hold, or may come to hold, a seat. */
export const activeStatuses: Registration['status'][] = [
  'new',
  'pending',
  'waitlisted',
  'confirmed',
];

export function isActive(status: Move['from'] | Move['to']): boolean {
  return activeStatuses.some((each) => each === status);
}
