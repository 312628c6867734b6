import {
  addDays,
  clockTimeAt,
  daysBetween,
  existingClockTime,
  instantsAt,
} from '@/lib/platform/time/clock-time';
import { hasPassed } from '@/lib/platform/time/next-change';
import type { TicketType } from './registration-options';
import type { BriefEvent } from './brief';
import type { EventInput } from './schema';

/** A sale's times are never refused, so one that the clocks skip or repeat means the first that fits. */
export function saleWindow({ timeZone }: BriefEvent, { saleOpens, saleCloses }: TicketType) {
  const instantOf = (time: string | null) =>
    time ? instantsAt(existingClockTime(time, timeZone), timeZone)[0] : undefined;
  return { opensAt: instantOf(saleOpens), closesAt: instantOf(saleCloses) };
}

export function saleState(event: BriefEvent, type: TicketType): 'early' | 'open' | 'ended' {
  const { opensAt, closesAt } = saleWindow(event, type);
  if (opensAt && !hasPassed(opensAt)) return 'early';
  return closesAt && hasPassed(closesAt) ? 'ended' : 'open';
}
/** Ticket types with each time of their sales put through `change`. */
export function withSaleTimes(
  types: TicketType[],
  change: (time: string, type: TicketType, field: 'saleOpens' | 'saleCloses') => string,
): TicketType[] {
  return types.map((type) => ({
    ...type,
    saleOpens: type.saleOpens && change(type.saleOpens, type, 'saleOpens'),
    saleCloses: type.saleCloses && change(type.saleCloses, type, 'saleCloses'),
  }));
}

export const daysLater = (time: string, days: number) =>
  addDays(time.slice(0, 10), days) + time.slice(10);

/** Sales follow an event to another day, except for times that the edit changes or that have passed. */
export function salesMovedWith(before: EventInput, after: EventInput): TicketType[] {
  const days = daysBetween(before.start.slice(0, 10), after.start.slice(0, 10));
  if (days === 0) return after.ticketTypes;
  const now = clockTimeAt(new Date(), after.timeZone);
  return withSaleTimes(after.ticketTypes, (time, { id }, field) => {
    const isKept = before.ticketTypes.find((type) => type.id === id)?.[field] === time;
    return isKept && time > now ? daysLater(time, days) : time;
  });
}
