import { blurOf } from '@/lib/features/covers/queries';
import { parse } from '@/lib/platform/http/parse';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import { needsNotification } from '@/lib/features/mailings/changes';
import { reminderTime } from '@/lib/features/mailings/reminders';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { registrations, activeStatuses } from '@/lib/features/registrations/schema';
import { settleSeats } from '@/lib/features/registrations/settle';
import { lookupOf } from '@/lib/features/events/lookup';
import { scheduleOf, type Schedule } from '@/lib/features/events/schedule';
import {
  eventInput,
  events,
  inputOf,
  type EventDocument,
  type EventInput,
  type PlaceInSeries,
} from '@/lib/features/events/schema';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';

/** Stored with the edit itself, so that no crash can come between a change and the mail about it. */
function mailDueAfter(before: EventDocument, after: EventInput & Schedule) {
  return {
    ...(before.seats.tallies.length > 0 &&
      needsNotification(before, after) && { newsAt: new Date() }),
    ...(before.startsAt.getTime() !== after.startsAt.getTime() && {
      remindAt: reminderTime(after),
    }),
  };
}

/** Without its limit, everyone who waits for a ticket type would be confirmed. */
async function refuseToDropTypesInUse(before: EventDocument, after: EventInput): Promise<void> {
  for (const { id, name } of before.ticketTypes) {
    if (after.ticketTypes.some((type) => type.id === id)) continue;
    const holders = { status: { $in: activeStatuses }, eventId: before._id, ticketType: id };
    if (await registrations.findOne(holders))
      throw new Refusal(409, 'ticket_type_in_use', { values: { name } });
  }
}

/** The event's fields as the changes would leave them, or else the reason to refuse them. */
export async function checkEdit(
  before: EventDocument,
  changes: Record<string, unknown>,
): Promise<EventInput & Schedule> {
  if (changes.revision !== undefined && changes.revision !== before.revision)
    throw new Refusal(409, 'edit_conflict');
  const rules: unknown[] = [before.series?.repeat, before.series?.movedRepeat];
  if (changes.repeat && !rules.includes(changes.repeat)) throw invalidField('repeat', 'rule_fixed');
  const input = parse(eventInput, { ...inputOf(before), ...changes });
  await refuseToDropTypesInUse(before, input);
  return { ...input, ...scheduleOf(input) };
}

/** Given when the edit is made to a date together with others of its series. */
type WithSeries = Pick<PlaceInSeries, 'movedRepeat'>;

function placeAfter(
  { series: place, status }: EventDocument,
  after: EventInput,
  withSeries?: WithSeries,
): PlaceInSeries | null {
  const cancelledAlone = after.status === 'cancelled' && !withSeries;
  return place && { ...place, ...withSeries, ...(after.status !== status && { cancelledAlone }) };
}

/**
 * Changes the given fields and keeps the rest, the slug among them. With a `revision` among the
 * changes, it is refused if someone else has edited the event since.
 */
export async function updateEvent(
  id: string,
  changes: Record<string, unknown>,
  withSeries?: WithSeries,
): Promise<EventDocument> {
  for (;;) {
    const before = await events.findOne({ _id: id });
    if (!before) throw new Refusal(404, 'event_not_found');
    const scheduled = await checkEdit(before, changes);
    const keepsCover = scheduled.cover?.id === before.cover?.id;
    const after = await events.findOneAndUpdate(
      { _id: id, revision: before.revision },
      {
        $set: {
          ...scheduled,
          ...lookupOf(id, scheduled),
          ...mailDueAfter(before, scheduled),
          series: placeAfter(before, scheduled, withSeries),
          coverBlur: keepsCover ? before.coverBlur : await blurOf(scheduled),
          updatedAt: new Date(),
          'seats.unsettled': true,
        },
        // A seat that is being given out under the old capacity must be decided again.
        $inc: { revision: 1, 'seats.version': 1 },
      },
      { returnDocument: 'after' },
    );
    if (!after) continue;

    await expirePages(EVENT_LISTS, eventTag(after.slug));
    await settleSeats(id);
    return after;
  }
}
