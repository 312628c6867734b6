import type { EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { registrationNamedBy } from '@/lib/features/registrations/door-code';
import { settleSeats } from '@/lib/features/registrations/settle';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { formatInstant } from '@/lib/platform/time/format';
import { updateWithWebhook } from '@/lib/features/registrations/webhooks';
import { doorNameOf, type CheckInInput } from './schema';

/** Why someone without a seat is turned away. */
export function withoutSeat(
  registration: Registration,
  status: Exclude<Registration['status'], 'confirmed'>,
): Refusal {
  const values = { name: doorNameOf(registration) };
  return new Refusal(409, `ticket_${status === 'new' ? 'pending' : status}`, { values });
}

function whyNotAdmitted(registration: Registration | null, event: EventDocument, locale: Locale) {
  if (!registration) return new Refusal(404, 'ticket_not_found');
  if (registration.eventId !== event._id) return new Refusal(409, 'ticket_for_other_event');
  const { status, checkedInAt } = registration;
  if (status !== 'confirmed') return withoutSeat(registration, status);
  const name = doorNameOf(registration);
  const time = checkedInAt && formatInstant(checkedInAt, event.timeZone, locale);
  return time ? new Refusal(409, 'already_checked_in', { values: { name, time } }) : null;
}

/** One conditional update, so of two doors that scan a ticket at once exactly one admits it. */
export async function checkIn(
  event: EventDocument,
  { code, scanned, fromWaitlist }: CheckInInput,
  locale: Locale,
): Promise<Registration> {
  if (event.status === 'cancelled') throw new Refusal(409, 'door_closed');
  const named = registrationNamedBy(code, scanned);
  const waiting =
    fromWaitlist &&
    (await registrations.findOne({ ...named, eventId: event._id, status: 'waitlisted' }));
  if (waiting) await settleSeats(event._id, { registrationId: waiting._id, action: 'admit' });
  for (;;) {
    const admitted = await updateWithWebhook(
      event,
      'registration.checked_in',
      { ...named, eventId: event._id, status: 'confirmed', checkedInAt: null },
      { checkedInAt: new Date() },
    );
    if (admitted) return admitted;
    // There is no reason only if another door has just undone the check-in.
    const refusal = whyNotAdmitted(await registrations.findOne(named), event, locale);
    if (refusal) throw refusal;
  }
}

export async function undoCheckIn(event: EventDocument, id: string): Promise<void> {
  const named = { _id: id, eventId: event._id };
  const admitted = { ...named, checkedInAt: { $ne: null } };
  const undone = await updateWithWebhook(event, 'registration.check_in_undone', admitted, {
    checkedInAt: null,
  });
  if (!undone && !(await registrations.findOne(named))) throw new Refusal(404, 'ticket_not_found');
}
