import { newId } from '@/lib/platform/db/ids';
import { DAY, toIso } from '@/lib/platform/time/clock-time';
import { webhookLimits } from './limits';
import { deliveries, webhooks, type Delivery, type Webhook } from './schema';

export interface Message {
  /** Names the occasion. A second message with the same key is dropped. */
  key: string;
  type: string;
  about: string[];
  data: object;
  /** When it happened, if that was not just now. */
  at?: Date;
}

export const activeWebhooks = (ownerId: string) => webhooks.find({ ownerId, off: null }).toArray();

/** Stores the messages for the delivery job. It never talks to a receiver. */
export async function queueFor(receivers: Webhook[], messages: Message[]): Promise<void> {
  const now = new Date();
  const writes = messages.flatMap(({ key, type, about, data, at = now }) => {
    const body = JSON.stringify({ type, timestamp: toIso(at), data });
    return receivers.map(({ _id: webhookId }) => {
      const $setOnInsert: Omit<Delivery, 'key'> = {
        _id: newId(),
        webhookId,
        about,
        type,
        body,
        status: 'waiting',
        attempts: 0,
        problem: null,
        createdAt: now,
        dueAt: now,
        expiresAt: new Date(now.getTime() + webhookLimits.keptDays * DAY),
      };
      const filter = { key: `${webhookId}:${key}` };
      return { updateOne: { filter, update: { $setOnInsert }, upsert: true } };
    });
  });
  await deliveries.bulkWrite(writes);
}

/** For an owner without webhooks this is one read, and the messages are never made. */
export async function queueWebhooks(
  ownerId: string,
  messages: () => Message[] | Promise<Message[]>,
): Promise<void> {
  const receivers = await activeWebhooks(ownerId);
  if (receivers.length > 0) await queueFor(receivers, await messages());
}

/** Erases what has been sent, or is still to be, about any of these. */
export async function eraseDeliveries(ids: string[]): Promise<void> {
  if (ids.length > 0) await deliveries.deleteMany({ about: { $in: ids } });
}
