import { collection } from '@/lib/platform/db/database';
import type { Locale } from '@/lib/platform/i18n/locales';
import type { Move, Prerequisite, Status } from '@/lib/features/events/seat-counter';
import type { Noted } from '@/lib/platform/webhooks/notes';
import type { Payment } from './payment';

export type Answer = string | boolean | string[];
export type Answers = Record<string, Answer>;

/** The ticket type of an event that has none. No id that an organiser gives can equal it. */
export const ONLY_TYPE = '';

export interface Registration extends Noted {
  _id: string;
  eventId: string;
  /** `new` lasts from the insert until the next step of `settleSeats`, and is never shown. */
  status: Status | 'new';
  awaits: Prerequisite[];
  name: string;
  email: string;
  emailKey: string;
  /** Unique per event. The email key while the registration is active; afterwards its own id. */
  addressLock: string;
  locale: Locale;
  /** The seats that the party needs: one, and one for each guest. */
  size: number;
  ticketType: string;
  /** By the id of the question, which may have been removed since. */
  answers: Answers;
  /** How each question read when it was answered. */
  asked: Record<string, string>;
  /** The secret in the ticket's link. */
  token: string;
  /** The secret in the door code, once confirming the address has replaced the first code. */
  doorKey?: string;
  /** The event asked for the address to be confirmed, and its owner has not done so yet. */
  unproven?: true;
  /** The account that put them on the list. Unset for those who registered themselves. */
  addedBy?: string;
  /** Added at the door, without an address. */
  walkIn?: true;
  /** Unset for a free ticket. */
  payment?: Payment;
  /** Whether the seat counter has it as a use of its discount code. */
  usesCode?: boolean;
  /** When it was given its status, in steps of the seat counter. It orders the waitlist. */
  place: string;
  /** Of the name and the address, for the organiser's search. */
  words: string[];
  checkedInAt: Date | null;
  /** Their feedback after the event. Organisers see it only without the name. */
  rating?: number;
  ratingComment?: string | null;
  createdAt: Date;
}

export const registrations = collection<Registration>('registrations');

/** The statuses that hold, or may come to hold, a seat. */
export const activeStatuses: Registration['status'][] = [
  'new',
  'pending',
  'waitlisted',
  'awaiting_payment',
  'confirmed',
];

export const holdsSeats = (status: Move['from' | 'to']) =>
  status === 'confirmed' || status === 'awaiting_payment';

export function isActive(status: Move['from'] | Move['to']): boolean {
  return activeStatuses.some((each) => each === status);
}
