import type { EventDocument } from '@/lib/features/events/schema';
import { recordPayment, undoPayment } from '@/lib/features/payments/record';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { withoutSeat } from './commands';
import { wasPaidAtDoor } from './schema';

/** Records what is due as paid at the door, or takes that back. Saying either twice does no harm. */
export async function setPaidAtDoor(
  event: EventDocument,
  id: string,
  paid: boolean,
): Promise<Registration> {
  async function read() {
    const found = await registrations.findOne({ _id: id, eventId: event._id });
    if (!found) throw new Refusal(404, 'ticket_not_found');
    return found;
  }

  const registration = await read();
  const { status, payment } = registration;
  if (event.status === 'cancelled') throw new Refusal(409, 'door_closed');
  if (status !== 'confirmed' && status !== 'awaiting_payment')
    throw withoutSeat(registration, status);
  if (!payment) return registration;

  if (paid) await recordPayment({ event, registration }, 'door');
  else if (wasPaidAtDoor(registration)) await undoPayment({ event, registration });
  else if (payment.charges.length > 0) throw new Refusal(409, 'not_paid_at_door');
  return read();
}
