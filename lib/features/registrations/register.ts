import { newToken } from '@/lib/platform/db/ids';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { queueMail, throttledKey } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { searchWords } from '@/lib/platform/text/words';
import { whyClosed, whyOver } from './availability';
import type { RegistrationInput } from './input';
import { insertNewcomer, type Newcomer } from './insert';
import { mailAbout } from './letters';
import { Room } from './room';
import type { Prerequisite } from '@/lib/features/events/seat-counter';
import { registrations, type Registration } from './schema';
import { settleSeats } from './settle';

interface Circumstances {
  locale: Locale;
  /** An organiser is bound by capacity and the queue, but not by opening times or prerequisites. */
  byOrganiser?: boolean;
}

function prerequisitesOf({ confirmAddress, needsApproval }: EventDocument): Prerequisite[] {
  return [
    ...(confirmAddress ? ['address' as const] : []),
    ...(needsApproval ? ['approval' as const] : []),
  ];
}

/** The registration once it has a status, or null if there was no room for it. */
async function placed(newcomer: Registration): Promise<Registration | null> {
  const { _id, eventId } = newcomer;
  for (;;) {
    const move = (await settleSeats(eventId)).find(({ id }) => id === _id);
    if (move && move.to !== 'refused' && move.to !== 'erased')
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
  { guests, ...input }: RegistrationInput,
  { locale, byOrganiser }: Circumstances,
): Promise<{ registration: Registration; repeated: boolean }> {
  const closed = byOrganiser ? whyOver(event) : whyClosed(event, locale);
  if (closed) throw closed;
  const largest = new Room(event).largestParty(input.ticketType);
  if (guests > 0 && guests >= largest && event.waitlist)
    throw invalidField('guests', 'party_too_large', { count: largest });

  const emailKey = addressKey(input.email);
  const party: Newcomer = {
    ...input,
    eventId: event._id,
    status: 'new',
    awaits: byOrganiser ? [] : prerequisitesOf(event),
    emailKey,
    addressLock: emailKey,
    locale,
    size: guests + 1,
    token: newToken(),
    place: '',
    words: searchWords(`${input.name} ${input.email}`),
    checkedInAt: null,
    createdAt: new Date(),
  };

  let newcomer;
  while (!(newcomer = await insertNewcomer(party))) {
    const existing = await registrations.findOne({ eventId: event._id, addressLock: emailKey });
    const registration = existing?.status === 'new' ? await placed(existing) : existing;
    if (!registration) continue;
    const key = throttledKey(`${registration._id}:repeated`);
    if (!byOrganiser) await queueMail([await mailAbout('repeated', event, registration, { key })]);
    return { registration, repeated: true };
  }

  const registration = await placed(newcomer);
  if (registration) return { registration, repeated: false };
  const latest = await events.findOne({ _id: event._id });
  if (!latest) throw new Refusal(404, 'event_not_found');
  throw whyOver(latest) ?? new Refusal(409, 'event_full');
}
