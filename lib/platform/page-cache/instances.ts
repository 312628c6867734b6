import { setTimeout as sleep } from 'node:timers/promises';
import { processWide } from '@/lib/platform/config/process-wide';
import { collection } from '@/lib/platform/db/database';
import { newId } from '@/lib/platform/db/ids';

/** The servers that run on this database. Each renews its own entry. */
const instances = collection<{ _id: string; expiresAt: Date }>('instances');

const RENEW_MS = 5000;
const MISSED_AFTER_MS = 30_000;

const state = processWide('instances', () => ({
  id: newId(),
  renewAt: 0,
  others: null as string | null,
}));

export const isOnlyServer = () => state.others === '';

/** Resolves to whether another server has come or gone since the last call. */
export async function followInstances(): Promise<boolean> {
  const now = Date.now();
  if (now >= state.renewAt) {
    const expiresAt = new Date(now + MISSED_AFTER_MS);
    await instances.updateOne({ _id: state.id }, { $set: { expiresAt } }, { upsert: true });
    state.renewAt = now + RENEW_MS;
  }
  const running = await instances.find({ expiresAt: { $gt: new Date(now) } }).toArray();
  const ids = running.map(({ _id }) => _id).filter((id) => id !== state.id);
  const before = state.others;
  state.others = ids.sort().join();
  return before !== null && before !== state.others;
}

/** Waits, before this server takes a write, until any other has had time to notice it. */
export async function joinInstances(pollMs: number): Promise<void> {
  await followInstances();
  if (!isOnlyServer()) await sleep(2 * pollMs);
}

export async function leaveInstances(): Promise<void> {
  await instances.deleteOne({ _id: state.id });
}
