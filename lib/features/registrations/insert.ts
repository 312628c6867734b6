import type { EventDocument } from '@/lib/features/events/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId, newToken } from '@/lib/platform/db/ids';
import type { Locale } from '@/lib/platform/i18n/locales';
import { batch } from '@/lib/platform/jobs/batch';
import { addressKey } from '@/lib/platform/text/address';
import { searchWords } from '@/lib/platform/text/words';
import { recordAnswers } from './answers';
import type { RegistrationInput } from './input';
import type { Payment } from './payment';
import { registrations, type Registration } from './schema';

export type Newcomer = Omit<Registration, '_id'>;

export const wordsOf = ({ name, email, payment }: Pick<Newcomer, 'name' | 'email' | 'payment'>) =>
  searchWords(`${name} ${email} ${payment?.reference ?? ''}`);

export function newcomerOf(
  event: EventDocument,
  { name, email, guests, ticketType, answers }: RegistrationInput,
  locale: Locale,
  payment?: Payment,
): Newcomer {
  const emailKey = addressKey(email);
  return {
    eventId: event._id,
    status: 'new',
    awaits: [],
    name,
    email,
    emailKey,
    addressLock: emailKey,
    locale,
    size: guests + 1,
    ticketType,
    ...recordAnswers(event.questions, answers),
    token: newToken(),
    place: '',
    ...(payment && { payment }),
    words: wordsOf({ name, email, payment }),
    checkedInAt: null,
    createdAt: new Date(),
  };
}

/** Ids are drawn in the order of arrival, which is the order in which newcomers are seated. */
const withId = (newcomer: Newcomer): Registration => ({ ...newcomer, _id: newId() });

/**
 * In one go, unless that stops at a repeated address. Then those that did not get in try alone,
 * under a new id: the first may have gone in and been refused, and that move can be replayed.
 */
async function insertAll(newcomers: Newcomer[]): Promise<Registration[]> {
  const all = newcomers.map(withId);
  if (await unlessDuplicate(registrations.insertMany(all))) return all;

  const inserted = await registrations.find({ _id: { $in: all.map(({ _id }) => _id) } }).toArray();
  const others = newcomers.filter(({ token }) => !inserted.some((one) => one.token === token));
  const alone = await Promise.all(
    others
      .map(withId)
      .map(async (one) => ((await unlessDuplicate(registrations.insertOne(one))) ? [one] : [])),
  );
  return [...inserted, ...alone.flat()];
}

/** Null if the address is taken. A rush is inserted together. */
export async function insertNewcomer(newcomer: Newcomer): Promise<Registration | null> {
  const inserted = await batch(`newcomers:${newcomer.eventId}`, newcomer, insertAll);
  return inserted.find(({ token }) => token === newcomer.token) ?? null;
}
