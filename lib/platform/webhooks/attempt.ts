import { Webhook as Signer } from 'standardwebhooks';
import { isRefusal, type Problem } from '@/lib/platform/http/refusal';
import { post, retryAfterMs } from '@/lib/platform/outbound/request';
import { DAY } from '@/lib/platform/time/clock-time';
import { switchOff } from './commands';
import { webhookLimits } from './limits';
import { deliveries, type Delivery, type Webhook } from './schema';

/** https://www.standardwebhooks.com */
function headersOf({ secret }: Webhook, { _id, body }: Delivery) {
  const [id, now] = [`msg_${_id}`, new Date()];
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(id, now, body),
  };
}

/** Null if the receiver has taken it. */
async function whyFailed(webhook: Webhook, delivery: Delivery) {
  const options = { headers: headersOf(webhook, delivery), timeoutMs: webhookLimits.timeoutMs };
  try {
    const answer = await post(webhook.url, delivery.body, options);
    const { status } = answer;
    if (status >= 200 && status < 300) return null;
    const problem: Problem = { code: 'outbound_status', values: { status: String(status) } };
    return { problem, waitMs: Math.min(retryAfterMs(answer), DAY), isGone: status === 410 };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problem: { code: error.code, values: error.details.values ?? {} }, waitMs: 0 };
  }
}

/** Sends it once, and notes how that went. A crash in between sends it again, under the same id. */
export async function attempt(webhook: Webhook, delivery: Delivery): Promise<boolean> {
  const failure = await whyFailed(webhook, delivery);
  const pause = webhookLimits.retryAfter[delivery.attempts];
  // Scattered, so that a receiver that comes back is not met by everything at once.
  const pauseMs = Math.max((pause ?? 0) * (1000 + 100 * Math.random()), failure?.waitMs ?? 0);
  const $set: Partial<Delivery> = {
    status: !failure ? 'delivered' : pause ? 'waiting' : 'failed',
    attempts: delivery.attempts + 1,
    problem: failure?.problem ?? null,
    dueAt: new Date(Date.now() + pauseMs),
  };
  await deliveries.updateOne({ _id: delivery._id }, { $set });
  if (failure?.isGone) await switchOff(webhook._id, 'gone');
  return !failure;
}
