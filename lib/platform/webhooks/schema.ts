import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import type { Problem } from '@/lib/platform/http/refusal';
import { outboundAddress } from '@/lib/platform/outbound/address';

export const webhookInput = z.object({ url: outboundAddress });
export const webhookChange = z.object({ enabled: z.boolean() });

/** By its owner, by a 410, with the account's other access, or by the account's suspension. */
export const offReasons = ['paused', 'gone', 'revoked', 'suspended'] as const;
export type OffReason = (typeof offReasons)[number];

export interface Webhook {
  _id: string;
  ownerId: string;
  url: string;
  /** Signing needs it as it is. It is shown once, and neither listed nor logged. */
  secret: string;
  off: OffReason | null;
  createdAt: Date;
}

export const deliveryStatuses = ['waiting', 'delivered', 'failed'] as const;

export interface Delivery {
  /** Sent as `webhook-id`, with every attempt. */
  _id: string;
  /** The webhook and the occasion. Unique, so queueing can be repeated. */
  key: string;
  webhookId: string;
  /** The ids of what it tells about. Erasing any of those erases the delivery. */
  about: string[];
  type: string;
  /** The very bytes that are signed. */
  body: string;
  status: (typeof deliveryStatuses)[number];
  attempts: number;
  /** Why the last attempt failed. */
  problem: Problem | null;
  createdAt: Date;
  dueAt: Date;
  expiresAt: Date;
}

export const webhooks = collection<Webhook>('webhooks');
export const deliveries = collection<Delivery>('webhookDeliveries');
