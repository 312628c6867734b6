import { unlistedIfInvited } from '@/lib/features/events/audience';
import { descriptionInput } from '@/lib/features/events/description';
import {
  opensTooLate,
  refuseImpossibleWindow,
  withMovedWindow,
} from '@/lib/features/events/registration-window';
import { scheduleOf } from '@/lib/features/events/schedule';
import {
  editOptions,
  eventInput,
  inputOf,
  type EventDocument,
  type EventInput,
} from '@/lib/features/events/schema';
import { activeStatuses, registrations } from '@/lib/features/registrations/schema';
import { withStableIds } from '@/lib/features/registrations/stable-ids';
import { parse } from '@/lib/platform/http/parse';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import { checkPrices, refuseNewCurrency } from './check-prices';
import { slugAfter } from './slugs';

/** An edit as it was sent: any of an event's fields, not yet checked. */
export type Changes = Record<string, unknown>;

const editInput = eventInput.extend(editOptions.shape);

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
export async function checkEdit(before: EventDocument, changes: Changes) {
  if (changes.revision !== undefined && changes.revision !== before.revision)
    throw new Refusal(409, 'edit_conflict');
  const rules: unknown[] = [before.series?.repeat, before.series?.movedRepeat];
  if (changes.repeat && !rules.includes(changes.repeat)) throw invalidField('repeat', 'rule_fixed');

  const stored = { ...inputOf(before), cancelReason: before.cancelReason };
  const { slug, cancelReason, ...written } = parse(editInput, {
    ...stored,
    ...(await withStableIds(before, changes)),
  });
  if (written.description !== before.description) parse(descriptionInput, written);
  const input = withMovedWindow(before, unlistedIfInvited(written));
  const scheduled = { ...input, ...scheduleOf(input) };
  const keepsStoredFault =
    opensTooLate(before) && input.registrationOpens === before.registrationOpens;
  if (!keepsStoredFault) refuseImpossibleWindow(scheduled);
  await refuseToDropTypesInUse(before, input);
  await checkPrices(input, before.ownerId, before);
  await refuseNewCurrency(before, input);
  return {
    ...scheduled,
    ...(await slugAfter(before, input, slug)),
    cancelReason: input.status === 'cancelled' ? cancelReason : null,
  };
}
export type Edited = Awaited<ReturnType<typeof checkEdit>>;
