import { processWide } from '@/lib/platform/config/process-wide';
import { serialise } from './serialise';

const waiting = processWide(
  'waitingBatches',
  () => new Map<string, { items: unknown[]; result: Promise<unknown> }>(),
);

/**
 * Like `serialise`, but all calls that wait for the same turn share one run of `work`, which is given
 * their items. A run never begins before a call that it answers, so what it reads is not stale.
 */
export function batch<Item, Result>(
  key: string,
  item: Item,
  work: (items: Item[]) => Promise<Result>,
): Promise<Result> {
  let group = waiting.get(key);
  if (!group) {
    const items: Item[] = [];
    const result = serialise(key, () => {
      waiting.delete(key);
      return work(items);
    });
    waiting.set(key, (group = { items, result }));
  }
  group.items.push(item);
  return group.result as Promise<Result>;
}
