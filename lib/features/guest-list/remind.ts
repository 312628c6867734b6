import type { Account } from '@/lib/features/accounts/schema';
import type { EventDocument } from '@/lib/features/events/schema';
import { whyNotInviting } from './invite';
import { canBeReminded, rsvpsAt } from './queries';
import { invitees } from './schema';

/** Reminds those who have neither answered nor been reminded. Resolves to how many that are. */
export async function remindUnanswered(event: EventDocument, host: Account): Promise<number> {
  const refusal = whyNotInviting(event);
  if (refusal) throw refusal;
  let reminded = 0;
  for await (const batch of rsvpsAt(event._id)) {
    const ids = batch.filter(canBeReminded).map(({ invitee }) => invitee._id);
    const { matchedCount } = await invitees.updateMany(
      { _id: { $in: ids }, remindedBy: null },
      { $set: { remindedBy: host._id }, $push: { mailDue: 'reminder' } },
    );
    reminded += matchedCount;
  }
  return reminded;
}
