import { checkedIn, countArrived } from '@/lib/features/door/queries';
import { isOver } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import { Room } from '@/lib/features/registrations/room';
import { registrations } from '@/lib/features/registrations/schema';

/** How an event went, or null until it is over. `cancelled` and `waiting` count parties, the rest people. */
export async function attendanceOf(event: EventDocument) {
  if (event.status !== 'published' || !isOver(event)) return null;
  const { _id: eventId } = event;
  const { taken, waiting } = new Room(event);
  const walkIns = await registrations.find({ ...checkedIn(eventId), walkIn: true }).toArray();
  return {
    expected: taken,
    arrived: await countArrived(eventId),
    walkIns: walkIns.reduce((sum, { size }) => sum + size, 0),
    cancelled: await registrations.countDocuments({ status: 'cancelled', eventId }),
    waiting,
  };
}
export type Attendance = NonNullable<Awaited<ReturnType<typeof attendanceOf>>>;
