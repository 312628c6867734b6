import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { queueMail, throttledKey } from '@/lib/platform/mail/outbox';
import { whyClosed, whyOver } from './availability';
import type { RegistrationInput } from './input';
import { insertNewcomer, newcomerOf, type Newcomer } from './insert';
import { mailAbout } from './letters';
import { paymentFor, refuseOffSale, refuseUsedUp } from './order';
import { refuseOversized } from './requests';
import type { Prerequisite } from '@/lib/features/events/seat-counter';
import { activeStatuses, registrations, type Registration } from './schema';
import { settleSeats } from './settle';

interface Circumstances {
  locale: Locale;
  /** An organiser's account, bound by capacity and the queue but not by times or prerequisites. */
  addedBy?: string;
  /** Answers an invitation, which proves the address and needs no approval. */
  invited?: boolean;
  /** Is given a priced ticket for nothing. */
  complimentary?: boolean;
  /** Of the ticket. A retry brings the same one, and is given what its first attempt made. */
  token?: string;
}

function prerequisitesOf({ confirmAddress, needsApproval }: EventDocument): Prerequisite[] {
  return [
    ...(confirmAddress ? ['address' as const] : []),
    ...(needsApproval ? ['approval' as const] : []),
  ];
}

/** The first release let both spellings of a domain register, and only one can hold the lock. */
async function twinOf({ eventId, emailKey }: Newcomer): Promise<Registration | null> {
  if (!emailKey.includes('xn--')) return null;
  return registrations.findOne({ emailKey, eventId, status: { $in: activeStatuses } });
}

/** The registration once it has a status, or null if there was no room for it. */
async function placed(newcomer: Registration): Promise<Registration | null> {
  const { _id, eventId } = newcomer;
  for (;;) {
    const move = (await settleSeats(eventId)).find(({ id }) => id === _id);
    if (move && !move.payment && move.to !== 'refused' && move.to !== 'erased')
      return { ...newcomer, status: move.to, place: move.place };
    const registration = await registrations.findOne({ _id });
    if (registration?.status !== 'new') return registration;
  }
}

/**
 * Registers a party. `repeated` means that the address already had a registration, which is
 * returned unchanged. Its link is mailed again, and must not be shown to whoever typed the address.
 */
export async function register(
  event: EventDocument,
  input: RegistrationInput,
  { locale, addedBy, invited, complimentary, token }: Circumstances,
): Promise<{ registration: Registration; repeated: boolean }> {
  const closed = addedBy ? whyOver(event) : whyClosed(event, locale, invited);
  if (closed) throw closed;
  const order = { ...input, size: input.guests + 1 };
  refuseOversized(event, order);
  if (!addedBy) refuseOffSale(event, order.ticketType, locale);
  const payment = complimentary
    ? undefined
    : await paymentFor(event, order, { locale, byOrganiser: Boolean(addedBy) });

  const awaits = addedBy || invited ? [] : prerequisitesOf(event);
  const party: Newcomer = {
    ...newcomerOf(event, input, locale, payment),
    awaits,
    ...(token && { token }),
    ...(awaits.includes('address') && { unproven: true }),
    ...(addedBy && { addedBy }),
  };

  let newcomer;
  let twin = await twinOf(party);
  while (twin || !(newcomer = await insertNewcomer(party))) {
    const lock = { eventId: event._id, addressLock: party.addressLock };
    const existing =
      (await registrations.findOne({ token: party.token })) ??
      twin ??
      (await registrations.findOne(lock));
    twin = null;
    const registration = existing?.status === 'new' ? await placed(existing) : existing;
    if (!registration) continue;
    if (registration.token === party.token) return { registration, repeated: false };
    const key = throttledKey(`${registration._id}:repeated`);
    if (!addedBy) await queueMail([await mailAbout('repeated', event, registration, { key })]);
    return { registration, repeated: true };
  }

  const registration = await placed(newcomer);
  if (registration) return { registration, repeated: false };
  const latest = await events.findOne({ _id: event._id });
  if (!latest) throw new Refusal(404, 'event_not_found');
  if (!whyOver(latest)) refuseUsedUp(latest, payment);
  throw whyOver(latest) ?? new Refusal(409, 'event_full');
}
