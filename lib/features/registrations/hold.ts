import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { overAt } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Hold } from '@/lib/features/events/seat-counter';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import { hasPassed } from '@/lib/platform/time/next-change';
import type { Registration } from './schema';

// How long seats are held unpaid. Nothing here touches the database.

const AT_THE_SCREEN_MS = 30 * MINUTE;
/** For someone who hears by mail that it is their turn. */
const BY_MAIL_MS = DAY;
const TRANSFER_MS = 7 * DAY;
/** A transfer can take two days, and the organiser needs the last one to look at the account. */
const TRANSFER_LEAD_MS = 3 * DAY;

const lastTransferAt = ({ startsAt }: EventDocument) =>
  new Date(startsAt.getTime() - TRANSFER_LEAD_MS);

/** The ways in which a party can choose to pay now. */
export function methodsOffered(event: EventDocument): PaymentMethod[] {
  return event.paymentMethods.filter(
    (method) => method !== 'transfer' || !hasPassed(lastTransferAt(event)),
  );
}

function deadline(event: EventDocument, method: PaymentMethod, from: number, byMail: boolean) {
  const start = event.startsAt.getTime();
  const soon = Math.min(from + (byMail ? BY_MAIL_MS : 0), start);
  const transfer = method === 'transfer' ? Math.min(from + TRANSFER_MS, start - DAY) : 0;
  const wanted = Math.max(from + AT_THE_SCREEN_MS, soon, transfer);
  return new Date(Math.min(wanted, overAt(event).getTime()));
}

export const atTheDoor: Hold = { method: 'door', heldAt: null, dueAt: null };

/** The hold of a party that is given seats now. One whose transfer would be late pays another way. */
export function newHold(
  event: EventDocument,
  chosen: PaymentMethod,
  { status, addedBy }: Pick<Registration, 'status' | 'addedBy'>,
): Hold {
  const byMail =
    Boolean(addedBy) || status === 'waitlisted' || (status === 'pending' && event.needsApproval);
  const isLate = chosen === 'transfer' && new Date() >= lastTransferAt(event);
  const others = (['card', 'door'] as const).filter((one) => event.paymentMethods.includes(one));
  const method = (isLate && others[0]) || chosen;
  if (method === 'door') return atTheDoor;
  const heldAt = new Date();
  return { method, heldAt, dueAt: deadline(event, method, heldAt.getTime(), byMail) };
}

/** The new deadline counts from when the seats were first held, so switching back and forth gains no time. */
export function switchedHold(event: EventDocument, held: Hold, method: PaymentMethod): Hold {
  const { heldAt, dueAt } = held;
  if (method === 'door' || !heldAt || !dueAt) return atTheDoor;
  const due = deadline(event, method, heldAt.getTime(), false);
  return { method, heldAt, dueAt: due > dueAt ? due : dueAt };
}
