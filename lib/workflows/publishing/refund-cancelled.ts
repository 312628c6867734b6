import type { Caller } from '@/lib/features/accounts/session';
import { canRefundEveryone } from '@/lib/features/events/permissions';
import type { EventDocument } from '@/lib/features/events/schema';
import { queueChangeNotices } from '@/lib/features/mailings/changes';
import { refundEveryone } from '@/lib/features/payments/everyone';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { followingDates } from '@/lib/features/series/queries';
import type { Scope } from '@/lib/features/series/schema';

/** Refunds a cancelled event, and perhaps the later dates that are off too. Resolves to how many. */
export async function refundCancelled(by: Caller, event: EventDocument, scope: Scope) {
  const later = scope === 'following' && event.series ? await followingDates(event) : [];
  const dates = [
    event,
    ...later.filter((date) => isCalledOff(date) && canRefundEveryone(by, date)),
  ];
  // Once their registrations have ended, people would no longer be told that the event is off.
  if (dates.some(({ newsAt }) => newsAt)) await queueChangeNotices();
  let count = 0;
  for (const date of dates) count += await refundEveryone(date);
  return count;
}
