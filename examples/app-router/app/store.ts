import { setTimeout } from 'node:timers/promises';
import { processWide } from '@/lib/platform/config/process-wide';
import { FIRST_VERSION, snapshotOf, type Renderer } from '@/lib/screens/lab/snapshot';

/** In memory, so that the example needs no database. */
export const store = processWide('example', () => ({ version: FIRST_VERSION }));

/** Slow on purpose, so that you can see what the cache saves and what streaming hides. */
export async function readSnapshot(by: Renderer) {
  await setTimeout(800);
  return snapshotOf({ version: store.version, locale: 'en', by });
}
