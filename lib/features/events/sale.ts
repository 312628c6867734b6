import { existingClockTime, instantsAt } from '@/lib/platform/time/clock-time';
import { hasPassed } from '@/lib/platform/time/next-change';
import type { TicketType } from './registration-options';
import type { EventDocument } from './schema';

/** A sale's times are never refused, so one that the clocks skip or repeat means the first that fits. */
export function saleWindow({ timeZone }: EventDocument, { saleOpens, saleCloses }: TicketType) {
  const instantOf = (time: string | null) =>
    time ? instantsAt(existingClockTime(time, timeZone), timeZone)[0] : undefined;
  return { opensAt: instantOf(saleOpens), closesAt: instantOf(saleCloses) };
}

export function saleState(event: EventDocument, type: TicketType): 'early' | 'open' | 'ended' {
  const { opensAt, closesAt } = saleWindow(event, type);
  if (opensAt && !hasPassed(opensAt)) return 'early';
  return closesAt && hasPassed(closesAt) ? 'ended' : 'open';
}
