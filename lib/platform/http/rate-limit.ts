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
 * Counts `uses` by `who`, usually a network address, and throws a 429 past the limit. A window
 * opens with the first use. `who` is stored only as a keyed hash.
 */
export async function enforceRateLimit(
  { name, max, minutes }: RateLimit,
  who: string,
  uses = 1,
): Promise<void> {
  if (!settings().rateLimit) return;
  const _id = `${name}:${await sign('rate-limit', who)}`;
  const now = Date.now();
  const newWindow = { expiresAt: new Date(now + minutes * MINUTE) };

  const window = await rateLimits.findOneAndUpdate(
    { _id },
    { $inc: { count: uses }, $setOnInsert: newWindow },
    { upsert: true, returnDocument: 'after' },
  );
  if (!window) return;
  const remainingMs = window.expiresAt.getTime() - now;
  if (remainingMs <= 0) {
    await rateLimits.updateOne(
      { _id, expiresAt: window.expiresAt },
      { $set: { count: uses, ...newWindow } },
    );
  } else if (window.count > max) {
    throw new Refusal(429, 'rate_limited', {
      values: { count: Math.ceil(remainingMs / MINUTE) },
      headers: { 'Retry-After': String(Math.ceil(remainingMs / 1000)) },
    });
  }
}
