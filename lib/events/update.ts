import { parse } from '@/lib/http/parse';
import { Refusal } from '@/lib/http/refusal';
import { expirePages } from '@/lib/page-cache/changes';
import { settleSeats } from '@/lib/registrations/settle';
import { lookupOf } from './lookup';
import { scheduleOf } from './schedule';
import { eventInput, events, inputOf, type EventDocument } from './schema';
import { EVENT_LISTS, eventSubject } from './subjects';

/**
 * Changes the given fields and keeps the rest, the slug among them. With a `revision` among the
 * changes, it is refused if someone else has edited the event since.
 */
export async function updateEvent(
  id: string,
  changes: Record<string, unknown>,
): Promise<EventDocument> {
  for (;;) {
    const before = await events.findOne({ _id: id });
    if (!before) throw new Refusal(404, 'event_not_found');
    if ((changes.revision ?? before.revision) !== before.revision)
      throw new Refusal(409, 'edit_conflict');

    const input = parse(eventInput, { ...inputOf(before), ...changes });
    const scheduled = { ...input, ...scheduleOf(input) };
    const after = await events.findOneAndUpdate(
      { _id: id, revision: before.revision },
      {
        $set: {
          ...scheduled,
          ...lookupOf(id, scheduled),
          updatedAt: new Date(),
          'seats.unsettled': true,
        },
        // A seat that is being given out under the old capacity must be decided again.
        $inc: { revision: 1, 'seats.version': 1 },
      },
      { returnDocument: 'after' },
    );
    if (!after) continue;

    await expirePages(EVENT_LISTS, eventSubject(after.slug));
    await settleSeats(id);
    return after;
  }
}
