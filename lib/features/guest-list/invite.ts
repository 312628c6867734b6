import type { Account } from '@/lib/features/accounts/schema';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { findEvent } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { whyOver } from '@/lib/features/registrations/availability';
import { registrations } from '@/lib/features/registrations/schema';
import { newId, newToken } from '@/lib/platform/db/ids';
import { batchesById } from '@/lib/platform/db/paging';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { choosableStatuses, guestListLimits } from './limits';
import { readAddresses, type Person } from './pasted-addresses';
import { registeredAmong } from './queries';
import { invitees, type Invitee, type InviteInput } from './schema';

const BATCH = 200;

type Candidate = Person & { locale?: Locale };

/** Why no invitation or reminder can go out, or null. */
export function whyNotInviting(event: EventDocument): Refusal | null {
  if (event.status === 'draft') return new Refusal(409, 'publish_before_inviting');
  const isClosed = event.closesAt !== null && event.closesAt <= new Date();
  return (
    whyOver(event) ??
    (event.admission === 'none' ? new Refusal(409, 'drop_in_invites_nobody') : null) ??
    (isClosed ? new Refusal(409, 'closed_to_invitations') : null)
  );
}

async function earlierAttendees(host: Account, input: InviteInput): Promise<Candidate[]> {
  if (!input.fromEvent) return [];
  const earlier = await findEvent(input.fromEvent, host._id);
  if (!earlier || !canManageAttendees(host, earlier))
    throw invalidField('fromEvent', 'not_your_event');
  const chosen = input.registrations && new Set(input.registrations);
  const found = [];
  for (const status of chosen ? choosableStatuses : (['confirmed'] as const))
    for await (const batch of batchesById(registrations, { status, eventId: earlier._id }))
      for (const { _id, name, email, locale } of batch)
        if (email && (chosen?.has(_id) ?? true)) found.push({ name, email, locale });
  return found;
}

async function candidatesOf(host: Account, input: InviteInput) {
  const max = guestListLimits.atOnce;
  const pasted = readAddresses(input.emails, max);
  const people: Candidate[] = [...(await earlierAttendees(host, input)), ...(pasted?.people ?? [])];
  if (!pasted || people.length > max)
    throw invalidField(input.fromEvent ? 'fromEvent' : 'emails', 'too_many_invited', { max });
  return { people, invalid: pasted.invalid };
}

interface Circumstances {
  host: Account;
  /** For those whose own language is not known. */
  locale: Locale;
  requestId: string;
}

/** Puts people on the guest list, from where a job mails them. It names whoever it leaves out. */
export async function invite(
  event: EventDocument,
  input: InviteInput,
  { host, locale, requestId }: Circumstances,
) {
  const refusal = whyNotInviting(event);
  if (refusal) throw refusal;
  const { _id: eventId } = event;
  const { people, invalid } = await candidatesOf(host, input);

  const fresh = new Map<string, Candidate>();
  // On a retry, the first attempt may have stored some of `fresh` already.
  const stored = new Set<string>();
  const [duplicates, registered] = [new Set<string>(), new Set<string>()];
  for (let from = 0; from < people.length; from += BATCH) {
    const batch = people.slice(from, from + BATCH);
    const keys = batch.map(({ email }) => addressKey(email));
    const listed = await invitees.find({ emailKey: { $in: keys }, eventId }).toArray();
    const earlier = listed.filter((one) => one.requestId !== requestId).map((one) => one.emailKey);
    for (const { emailKey } of listed) stored.add(emailKey);
    const active = await registeredAmong(eventId, keys);
    for (const person of batch) {
      const key = addressKey(person.email);
      if (active.includes(key)) registered.add(person.email);
      else if (fresh.has(key) || earlier.includes(key)) duplicates.add(person.email);
      else fresh.set(key, person);
    }
  }

  const max = guestListLimits.perEvent;
  const added = [...fresh.keys()].filter((key) => !stored.has(key)).length;
  if ((await invitees.countDocuments({ eventId })) + added > max)
    throw new Refusal(409, 'guest_list_full', { values: { max } });
  await invitees.bulkWrite(
    [...fresh].map(([emailKey, person]) => {
      const $setOnInsert: Omit<Invitee, 'eventId' | 'emailKey'> = {
        locale,
        ...person,
        _id: newId(),
        token: newToken(),
        note: input.note,
        invitedBy: host._id,
        requestId,
        answer: null,
        remindedBy: null,
        mailDue: ['invitation'],
        createdAt: new Date(),
      };
      return {
        updateOne: { filter: { emailKey, eventId }, update: { $setOnInsert }, upsert: true },
      };
    }),
  );
  return { invited: fresh.size, duplicates: [...duplicates], registered: [...registered], invalid };
}
export type InviteOutcome = Awaited<ReturnType<typeof invite>>;
