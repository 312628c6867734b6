import { collection } from '@/lib/platform/db/database';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { sign } from '@/lib/platform/db/signature';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';
import { DAILY_BUDGET, HOURLY_FROM_VISITORS } from './limits';

const kinds = {
  account: { max: DAILY_BUDGET, windowMs: DAY },
  address: { max: HOURLY_FROM_VISITORS, windowMs: HOUR },
};

/** Kept apart from the outbox, so that erasing a ticket does not make room for more mail. */
const allowances = collection<{ _id: string; times: number[]; version: number; expiresAt: Date }>(
  'mailAllowances',
);

/**
 * Takes up to `wanted` mails from the allowance of an account or an address, over a sliding window.
 * `renewsAt` is when its oldest use stops counting. `who` is stored only as a keyed hash.
 */
export async function takeAllowance(kind: keyof typeof kinds, who: string, wanted = 1) {
  const { max, windowMs } = kinds[kind];
  const _id = `${kind}:${await sign('mail-allowance', who)}`;
  for (;;) {
    const now = Date.now();
    const stored = await allowances.findOne({ _id });
    const used = stored?.times.filter((time) => time > now - windowMs) ?? [];
    const granted = Math.max(Math.min(wanted, max - used.length), 0);
    const result = { granted, renewsAt: new Date((used[0] ?? now) + windowMs) };
    if (granted === 0) return result;

    const version = stored?.version ?? 0;
    const times = [...used, ...Array<number>(granted).fill(now)];
    const next = { times, version: version + 1, expiresAt: new Date(now + windowMs) };
    const isStored = stored
      ? (await allowances.updateOne({ _id, version }, { $set: next })).matchedCount > 0
      : await unlessDuplicate(allowances.insertOne({ _id, ...next }));
    if (isStored) return result;
  }
}
