import { processWide } from '@/lib/platform/config/process-wide';
import { runAlone } from '@/lib/platform/jobs/alone';
import { log } from '@/lib/platform/log/log';
import { giveUpWaiting } from './commands';
import { deliveries, webhooks } from './schema';

/** After this many, a receiver is left alone until the job's next round. */
const FAILURES_A_TURN = 5;
const busy = processWide('webhooks', () => new Map<string, Promise<unknown>>());

/** The webhooks with a delivery that is due, at one read each however long their queues are. */
async function* dueWebhookIds(): AsyncGenerator<string> {
  for (let after = ''; ;) {
    const first = await deliveries.findOne(
      { status: 'waiting', webhookId: { $gt: after } },
      { sort: { webhookId: 1, dueAt: 1 } },
    );
    if (!first) return;
    after = first.webhookId;
    if (first.dueAt <= new Date() && !busy.has(after)) yield after;
  }
}

export const isDeliveryDue = async () => !(await dueWebhookIds().next()).done;

/** One at a time and oldest first. Each is read just before it is sent, so none that is erased goes. */
async function deliverDue(webhookId: string): Promise<void> {
  const { attempt } = await import('./attempt');
  for (let failures = 0; failures < FAILURES_A_TURN;) {
    const webhook = await webhooks.findOne({ _id: webhookId });
    if (!webhook) return void (await deliveries.deleteMany({ webhookId }));
    if (webhook.off) return giveUpWaiting(webhookId);
    const delivery = await deliveries.findOne(
      { status: 'waiting', webhookId, dueAt: { $lte: new Date() } },
      { sort: { dueAt: 1, _id: 1 } },
    );
    if (!delivery) return;
    if (!(await attempt(webhook, delivery))) failures++;
  }
}

/** Gives each receiver a worker of its own, and waits for none: a slow one delays only itself. */
export async function startDeliveries(): Promise<void> {
  for await (const webhookId of dueWebhookIds()) {
    const work = runAlone(`webhook:${webhookId}`, () => deliverDue(webhookId))
      .catch((error) => log().error({ error, webhookId }, 'webhook delivery interrupted'))
      .finally(() => busy.delete(webhookId));
    busy.set(webhookId, work);
  }
}

/** Resolves once the workers that this process has started have ended. */
export const deliveriesEnded = () => Promise.all(busy.values());
