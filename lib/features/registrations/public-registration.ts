import type { EventDocument } from '@/lib/features/events/schema';
import { toIso } from '@/lib/platform/time/clock-time';
import type { Status } from '@/lib/features/events/seat-counter';
import type { Registration } from './schema';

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
    asked: registration.asked,
    checkedInAt: registration.checkedInAt && toIso(registration.checkedInAt),
    createdAt: toIso(createdAt),
  };
}
export type Attendee = ReturnType<typeof toAttendee>;

/** Null if the event has no types. A type that has been removed is known by its id. */
export function ticketTypeName(event: EventDocument, { ticketType }: Registration): string | null {
  return event.ticketTypes.find(({ id }) => id === ticketType)?.name ?? (ticketType || null);
}
