import { unlessDuplicate } from '@/lib/platform/db/errors';
import type { Identity } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { hashOf } from '@/lib/platform/text/hash';
import { webhookLimits } from './limits';
import { queueFor } from './queue';
import { deliveries, webhooks, type OffReason, type Webhook } from './schema';

export async function createWebhook(ownerId: string, url: string, { id, token }: Identity) {
  const { perAccount: max } = webhookLimits;
  if ((await webhooks.countDocuments({ ownerId, _id: { $ne: id } })) >= max)
    throw new Refusal(409, 'too_many_webhooks', { values: { max } });
  const secret = `whsec_${hashOf(token, 'base64')}`;
  const webhook: Webhook = { _id: id, ownerId, url, secret, off: null, createdAt: new Date() };
  await unlessDuplicate(webhooks.insertOne(webhook));
  return webhook;
}

export async function deleteWebhook({ _id }: Webhook): Promise<void> {
  await webhooks.deleteOne({ _id });
  await deliveries.deleteMany({ webhookId: _id });
}

/** Marks the waiting deliveries as failed. They stay in the list, from where each can be sent again. */
export async function giveUpWaiting(webhookId: string): Promise<void> {
  await deliveries.updateMany({ status: 'waiting', webhookId }, { $set: { status: 'failed' } });
}

export async function switchOff(_id: string, off: OffReason): Promise<void> {
  await webhooks.updateOne({ _id }, { $set: { off } });
  await giveUpWaiting(_id);
}

export async function switchOn(_id: string): Promise<void> {
  await webhooks.updateOne({ _id }, { $set: { off: null } });
}

export async function switchOffWebhooksOf(ownerId: string, off: OffReason): Promise<void> {
  for (const webhook of await webhooks.find({ ownerId }).toArray()) {
    // The end of a suspension must not bring back one that has been revoked meanwhile.
    if (!webhook.off || webhook.off === 'suspended') await switchOff(webhook._id, off);
  }
}

/** Lifting the suspension switches on those that it had switched off. */
export async function suspendWebhooks(ownerId: string, suspended: boolean): Promise<void> {
  if (suspended) await switchOffWebhooksOf(ownerId, 'suspended');
  else await webhooks.updateMany({ ownerId, off: 'suspended' }, { $set: { off: null } });
}

/** For an account that is being deleted. */
export async function forgetWebhooks(ownerId: string): Promise<void> {
  for (const webhook of await webhooks.find({ ownerId }).toArray()) await deleteWebhook(webhook);
}

function refuseIfOff({ off }: Webhook): void {
  if (off) throw new Refusal(409, 'webhook_off');
}

export async function sendTest(webhook: Webhook, key: string): Promise<void> {
  refuseIfOff(webhook);
  await queueFor([webhook], [{ key, type: 'webhook.test', about: [], data: {} }]);
}

/** With its id and its body as they were, and a whole new round of attempts. */
export async function sendAgain(webhook: Webhook, _id: string): Promise<void> {
  refuseIfOff(webhook);
  const { matchedCount } = await deliveries.updateOne(
    { _id, webhookId: webhook._id },
    { $set: { status: 'waiting', attempts: 0, dueAt: new Date() } },
  );
  if (matchedCount === 0) throw new Refusal(404, 'not_found');
}
