import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { sign } from '@/lib/platform/db/signature';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { Refusal } from './refusal';

export interface RateLimit {
  name: string;
  max: number;
  minutes: number;
}

const rateLimits = collection<{ _id: string; count: number; expiresAt: Date }>('rateLimits');

/**
 * Counts `uses` by `who`, usually a network address, which is stored only as a keyed hash. A window
 * opens with the first use. Resolves to 0 within the limit, and past it to the milliseconds to wait.
 */
export async function countUses({ name, max, minutes }: RateLimit, who: string, uses = 1) {
  if (!settings().rateLimit) return 0;
  const _id = `${name}:${await sign('rate-limit', who)}`;
  const now = Date.now();
  const newWindow = { expiresAt: new Date(now + minutes * MINUTE) };

  const window = await rateLimits.findOneAndUpdate(
    { _id },
    { $inc: { count: uses }, $setOnInsert: newWindow },
    { upsert: true, returnDocument: 'after' },
  );
  if (!window) return 0;
  const remainingMs = window.expiresAt.getTime() - now;
  if (remainingMs > 0) return window.count > max ? remainingMs : 0;
  await rateLimits.updateOne(
    { _id, expiresAt: window.expiresAt },
    { $set: { count: uses, ...newWindow } },
  );
  return 0;
}

/** The same, but throws a 429 past the limit. */
export async function enforceRateLimit(limit: RateLimit, who: string, uses = 1): Promise<void> {
  const waitMs = await countUses(limit, who, uses);
  if (waitMs === 0) return;
  throw new Refusal(429, 'rate_limited', {
    values: { count: Math.ceil(waitMs / MINUTE) },
    headers: { 'Retry-After': String(Math.ceil(waitMs / 1000)) },
  });
}
