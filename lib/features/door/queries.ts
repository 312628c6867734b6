import type { EventDocument } from '@/lib/features/events/schema';
import { seatsOf } from '@/lib/features/registrations/availability';
import { Room } from '@/lib/features/registrations/room';
import { registrations } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';
import type { Locale } from '@/lib/platform/i18n/locales';
import { matchingWords, nameMatcher } from '@/lib/platform/text/words';
import { doorNameOf, toGuest } from './schema';

const SHOWN = 15;

export const checkedIn = (eventId: string) => ({
  eventId,
  status: 'confirmed' as const,
  checkedInAt: { $gt: new Date(0) },
});

/** People, guests included. Only the parties with guests are read; the index counts the rest. */
export async function countArrived(eventId: string): Promise<number> {
  const parties = await registrations.find({ ...checkedIn(eventId), size: { $gt: 1 } }).toArray();
  const alone = await registrations.countDocuments({ ...checkedIn(eventId), size: 1 });
  return parties.reduce((sum, { size }) => sum + size, alone);
}

/** The index also holds addresses, which the door must not be able to spell out by searching. */
async function findByName(eventId: string, q: string) {
  const isWanted = nameMatcher(q);
  const found = [];
  // To the end if need be: whether addresses crowd out a name would tell what they hold.
  for await (const batch of batchesById(
    registrations,
    { eventId, ...matchingWords(q) },
    { direction: -1 },
  )) {
    found.push(...batch.filter((party) => isWanted(doorNameOf(party))));
    if (found.length >= SHOWN) break;
  }
  return found.slice(0, SHOWN);
}

/** The counts, with those whose name matches `q`, or without it the latest arrivals. */
export async function readDoor(event: EventDocument, locale: Locale, q?: string) {
  const latest = () =>
    registrations.find(checkedIn(event._id), { sort: { checkedInAt: -1 }, limit: SHOWN }).toArray();
  const found = await (q ? findByName(event._id, q) : latest());
  return {
    arrived: await countArrived(event._id),
    expected: new Room(event).taken,
    seats: seatsOf(event, locale),
    guests: found.map((registration) => toGuest(registration, event)),
  };
}
export type Door = Awaited<ReturnType<typeof readDoor>>;
