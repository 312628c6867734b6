import { links } from '@/lib/features/accounts/links';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { setCoversTakenDown } from '@/lib/features/covers/take-down';
import { events } from '@/lib/features/events/schema';
import { dropMailAbout, dropMailOf } from '@/lib/features/mail-rules/drop';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { suspendWebhooks } from '@/lib/platform/webhooks/commands';
import { batchesById } from '@/lib/platform/db/paging';

const publicStatuses = ['published', 'cancelled'] as const;

/** As drafts they are hidden by every page, feed and form, with no rule of their own. */
async function takeEventsDown(ownerId: string): Promise<void> {
  for (const status of publicStatuses) {
    await events.updateMany(
      { ownerId, status },
      { $set: { status: 'draft', listed: false, takenDown: status }, $inc: { revision: 1 } },
    );
  }
  // Its drafts are marked too, or a co-organiser could publish them.
  await events.updateMany({ ownerId, takenDown: null }, { $set: { takenDown: 'draft' } });
}

/** One that an administrator has cancelled or published meanwhile stays as it is. */
async function putEventsBack(ownerId: string): Promise<void> {
  for (const status of publicStatuses) {
    for (const unlisted of [false, true]) {
      await events.updateMany(
        { ownerId, status: 'draft', takenDown: status, unlisted },
        { $set: { status, listed: status === 'published' && !unlisted }, $inc: { revision: 1 } },
      );
    }
  }
  await events.updateMany({ ownerId, takenDown: { $ne: null } }, { $set: { takenDown: null } });
}

/**
 * Lifting a suspension brings back events and covers, but not sessions, invitations or mail.
 * Either way it is safe to repeat.
 */
export async function suspendAccount(by: Account, _id: string, suspended: boolean): Promise<void> {
  if (_id === by._id) throw new Refusal(409, 'suspend_self');
  await suspendWebhooks(_id, suspended);
  const update = { $set: { suspended }, $inc: { sessionVersion: Number(suspended) } };
  const { matchedCount } = await accounts.updateOne({ _id }, update);
  if (matchedCount === 0) throw new Refusal(404, 'not_found');
  if (suspended) {
    await dropMailOf(_id);
    // Their open invitations go, since they know the links and could use them themselves.
    await links.deleteMany({ accountId: _id });
  }
  await (suspended ? takeEventsDown : putEventsBack)(_id);
  // An account can also post strangers to its own events' forms, and that mail is not in its name.
  if (suspended) {
    for await (const batch of batchesById(events, { ownerId: _id }))
      await dropMailAbout(batch.map((event) => event._id));
  }
  await setCoversTakenDown(_id, suspended);
  await expirePages(WHOLE_SITE);
}
