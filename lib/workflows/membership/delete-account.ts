import { countActive } from '@/lib/features/attendees/queries';
import { uploads } from '@/lib/features/covers/schema';
import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import { pageFrom } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { forgetImports } from '@/lib/workflows/import/forget';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { series } from '@/lib/features/series/schema';
import { removeMember } from '@/lib/features/teams/members';
import { apiTokens } from '@/lib/features/accounts/api-tokens';
import { links } from '@/lib/features/accounts/links';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { retireHandle } from '@/lib/features/accounts/handles';
import { eraseMail } from '@/lib/platform/mail/erase';
import { eraseComments } from '@/lib/features/comments/commands';
import { forgetFollowers } from '@/lib/features/followers/commands';
import { releaseLastMail } from '@/lib/features/mail-rules/hold';
import { forgetOptOuts } from '@/lib/features/mail-rules/opt-out';
import { forgetNotifications } from '@/lib/features/notifications/commands';
import { refuseIfMoneyOutstanding } from '@/lib/features/payments/outstanding';
import { forgetPayee } from '@/lib/features/payees/commands';
import { forgetWebhooks } from '@/lib/platform/webhooks/commands';
import { forgetSources } from '@/lib/workflows/sources/unsubscribe';
import { eraseTracesOf } from './erase-address';

/** People who have registered must not find out at the door. */
async function refuseWhileExpected(ownerId: string): Promise<void> {
  const withPeople = {
    ownerId,
    status: { $ne: 'cancelled' as const },
    'seats.version': { $gt: 0 },
  };
  const { items } = await pageFrom(withPeople, { limit: 5000 });
  for (const event of items) {
    if (await countActive(event))
      throw new Refusal(409, 'cancel_events_first', { values: { title: event.title } });
  }
}

/** Replies to the event's mail must stop going to them, too. */
async function leaveTeam(event: EventDocument, { _id, email, emailKey }: Account): Promise<void> {
  const own = { $in: [email, emailKey] };
  const field = 'template.input.replyTo';
  if (event.series)
    await series.updateOne({ _id: event.series.id, [field]: own }, { $set: { [field]: null } });
  await events.updateMany({ memberIds: _id, replyTo: own }, { $set: { replyTo: null } });
  await removeMember(event, _id);
}

/** The account goes last, so that an interrupted deletion can be asked for again. */
export async function deleteAccount(account: Account): Promise<void> {
  const { _id, handle, email, verified } = account;
  await refuseWhileExpected(_id);
  await refuseIfMoneyOutstanding(await events.find({ ownerId: _id }).toArray());
  await forgetSources(_id);
  await forgetWebhooks(_id);
  await forgetImports(_id);
  await series.deleteMany({ ownerId: _id });
  for (let event; (event = await events.findOne({ memberIds: _id }));) {
    if (event.ownerId === _id) await deleteEvent(event);
    else await leaveTeam(event, account);
  }
  // Their uploads may be the covers of other people's events, so the sweep decides.
  await uploads.updateMany({ ownerId: _id }, { $set: { checkAt: new Date() } });
  await eraseComments({ organiserId: _id });
  // Anyone can sign up with an address, so what else it has left is theirs only if it is verified.
  if (verified) await eraseTracesOf(email);
  await apiTokens.deleteMany({ accountId: _id });
  await links.deleteMany({ accountId: _id });
  await eraseMail({ personId: _id });
  await forgetFollowers(_id);
  await releaseLastMail(account);
  await forgetOptOuts(_id);
  await forgetNotifications(account);
  await forgetPayee(_id);
  await retireHandle(handle);
  await accounts.deleteOne({ _id });
  await expirePages(WHOLE_SITE);
}
