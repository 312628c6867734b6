import { processWide } from '@/lib/platform/config/process-wide';
import { isRefusal } from '@/lib/platform/http/refusal';
import { log } from '@/lib/platform/log/log';
import { sources } from './schema';
import { tryOwnersLock } from './lock';

const OWNERS_AT_ONCE = 4;
const busy = processWide('sources', () => new Map<string, Promise<unknown>>());

const due = () => ({ dueAt: { $lte: new Date() } });
const soonest = { sort: { dueAt: 1 } } as const;

export const nextDueSource = () => sources.findOne(due());

async function syncNextOf(ownerId: string): Promise<void> {
  const source = await sources.findOne({ ownerId, ...due() }, soonest);
  // Loaded only now, because the readers take memory that most sites never need.
  if (source) await (await import('./sync')).syncSource(source);
}

/** Starts on the feeds that are due, and does not wait: a slow one must not hold up the others. */
export async function startDueSyncs(): Promise<void> {
  const tried = [...busy.keys()];
  while (busy.size < OWNERS_AT_ONCE) {
    const source = await sources.findOne({ ...due(), ownerId: { $nin: tried } }, soonest);
    if (!source) return;
    const { ownerId } = source;
    tried.push(ownerId);
    const work = tryOwnersLock(ownerId, () => syncNextOf(ownerId))
      .catch((error) => isRefusal(error) || log().error({ error }, 'calendar sync failed'))
      .finally(() => busy.delete(ownerId));
    busy.set(ownerId, work);
  }
}

/** Resolves once the syncs that this process has started have ended. */
export const syncsEnded = () => Promise.all(busy.values());
