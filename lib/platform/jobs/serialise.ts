import { processWide } from '@/lib/platform/config/process-wide';

const queues = processWide('turns', () => new Map<string, Promise<unknown>>());

/** Runs `work` after all earlier work in this process with the same key has ended. */
export function serialise<T>(key: string, work: () => Promise<T>): Promise<T> {
  const result = (queues.get(key) ?? Promise.resolve()).then(work);
  const tail = result
    .catch(() => {})
    .then(() => {
      if (queues.get(key) === tail) queues.delete(key);
    });
  queues.set(key, tail);
  return result;
}
