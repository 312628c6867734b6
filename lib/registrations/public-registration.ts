import { toIso } from '@/lib/time/clock-time';
import type { Registration, Status } from './schema';

/** A registration as its holder and the organisers read it. The token is never part of it. */
export function toAttendee(registration: Registration) {
  const { _id, name, email, status, awaits, size, ticketType, answers, createdAt } = registration;
  return {
    id: _id,
    name,
    email,
    status: (status === 'new' ? 'pending' : status) satisfies Status,
    awaits,
    guests: size - 1,
    ticketType: ticketType || null,
    answers,
    createdAt: toIso(createdAt),
  };
}
export type Attendee = ReturnType<typeof toAttendee>;
