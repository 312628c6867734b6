import { scheduleOf } from '@/lib/features/events/schedule';
import { eventInput } from '@/lib/features/events/schema';

/** An event as it would be stored, for code that needs no database. */
export function eventDocument(fields = {}) {
  const input = eventInput.parse({
    title: 'Talk',
    start: '2027-07-14T18:30',
    timeZone: 'Europe/Berlin',
    ...fields,
  });
  return {
    _id: 'id',
    slug: 'talk',
    revision: 0,
    updatedAt: new Date(0),
    ...input,
    ...scheduleOf(input),
  };
}
