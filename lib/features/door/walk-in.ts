import type { EventDocument } from '@/lib/features/events/schema';
import type { PartyInput } from '@/lib/features/registrations/input';
import { newcomerOf } from '@/lib/features/registrations/insert';
import { paymentFor } from '@/lib/features/registrations/order';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { isRefusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { checkIn } from './commands';

/** Seats and checks in a party that has not registered. It gives no address, and gets no mail. */
export async function admitWalkIn(
  event: EventDocument,
  party: PartyInput,
  { id: _id, locale, addedBy }: { id: string; locale: Locale; addedBy: string },
): Promise<Registration> {
  const order = { size: party.guests + 1, ticketType: party.ticketType };
  const payment = await paymentFor(event, order, { locale, byOrganiser: true });
  const inserting = registrations.insertOne({
    ...newcomerOf(event, { ...party, email: '', answers: {} }, locale, payment),
    _id,
    addressLock: _id,
    // Not `new`, which any step would put at the end of the waitlist.
    status: 'pending',
    addedBy,
    walkIn: true,
  });
  // A retry brings the same id, and finishes what its first attempt began.
  const earlier = (await unlessDuplicate(inserting)) ? null : await registrations.findOne({ _id });
  if (earlier?.checkedInAt) return earlier;
  try {
    await settleSeats(event._id, { registrationId: _id, action: 'admit' });
  } catch (error) {
    if (isRefusal(error)) await registrations.deleteOne({ _id, status: 'pending' });
    throw error;
  }
  return checkIn(event, { code: _id }, locale);
}
