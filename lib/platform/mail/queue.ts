import { MINUTE } from '@/lib/platform/time/clock-time';
import { outbox, type Mail } from './outbox';

/** The mail that has been due longest, bulk last, to any address but those given. */
export async function firstDue(busyAddresses: string[]): Promise<Mail | null> {
  const toOthers = busyAddresses.length > 0 && { toKey: { $nin: busyAddresses } };
  const due = (bulk: boolean) =>
    outbox.findOne(
      { status: 'waiting', bulk, dueAt: { $lte: new Date() }, ...toOthers },
      { sort: { dueAt: 1, _id: 1 } },
    );
  return (await due(false)) ?? due(true);
}

/** The oldest mail that has to reach the same address first, or else the mail itself. */
async function headOfLine(mail: Mail): Promise<Mail> {
  const { _id, toKey } = mail;
  const earlier = await outbox
    .find({ toKey, status: 'waiting', _id: { $lt: _id } }, { sort: { _id: 1 }, limit: 100 })
    .toArray();
  const passed = new Set(earlier.filter(({ stuck }) => stuck).map(({ personId }) => personId));
  passed.delete(mail.personId);
  return earlier.find(({ personId }) => !passed.has(personId)) ?? mail;
}

/**
 * The mail to send in the turn of one that is due: itself, or an earlier one to its address, even
 * from the bulk. Null if that one has to wait, and then the later one is put off with it.
 */
export async function inTurnOf(due: Mail): Promise<Mail | null> {
  const head = await headOfLine(due);
  if (head.dueAt <= new Date()) return head;
  // Not for longer than a minute, since the earlier mail may be erased meanwhile.
  const dueAt = new Date(Math.min(head.dueAt.getTime(), Date.now() + MINUTE));
  await outbox.updateOne({ _id: due._id }, { $set: { dueAt } });
  return null;
}

/** Makes what has been put off due now: the mail behind one that has been answered, or all. */
export async function hurry(behind?: Mail): Promise<void> {
  const now = new Date();
  const which = behind && { toKey: behind.toKey, _id: { $gt: behind._id } };
  await outbox.updateMany(
    { status: 'waiting', dueAt: { $gt: now }, ...which },
    { $set: { dueAt: now } },
  );
}
