import { pageById, type PageRequest } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { toIso } from '@/lib/platform/time/clock-time';
import { deliveries, webhooks, type Delivery, type Webhook } from './schema';

/** A webhook as its owner reads it. The secret is never part of it. */
export function toPublicWebhook({ _id: id, url, off, createdAt }: Webhook) {
  return { id, url, enabled: off === null, off, createdAt: toIso(createdAt) };
}
export type PublicWebhook = ReturnType<typeof toPublicWebhook>;

export async function listWebhooks(ownerId: string): Promise<PublicWebhook[]> {
  return (await webhooks.find({ ownerId }, { sort: { _id: 1 } }).toArray()).map(toPublicWebhook);
}

/** Somebody else's webhook is a 404. */
export async function requireWebhook(owner: { _id: string }, _id: string): Promise<Webhook> {
  const webhook = await webhooks.findOne({ _id, ownerId: owner._id });
  if (!webhook) throw new Refusal(404, 'webhook_not_found');
  return webhook;
}

function toPublicDelivery(delivery: Delivery, locale: Locale) {
  const { _id: id, type, body, status, attempts, problem, createdAt, dueAt } = delivery;
  return {
    id,
    type,
    body,
    status,
    attempts,
    problem: problem && translator(locale, 'errors')(problem.code, problem.values),
    createdAt: toIso(createdAt),
    nextAttemptAt: status === 'waiting' ? toIso(dueAt) : null,
  };
}

/** Newest first. */
export async function listDeliveries({ _id }: Webhook, page: PageRequest, locale: Locale) {
  const { items, nextCursor } = await pageById(deliveries, { webhookId: _id }, page, -1);
  return { deliveries: items.map((delivery) => toPublicDelivery(delivery, locale)), nextCursor };
}
export type DeliveryPage = Awaited<ReturnType<typeof listDeliveries>>;
