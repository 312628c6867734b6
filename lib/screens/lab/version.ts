import { z } from 'zod';
import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { FIRST_VERSION } from './snapshot';

/** What the on-demand specimen shows. See `expirePages`. */
export const LAB = 'lab';

/** All that the lab stores: one document, which counts the changes. */
const lab = collection<{ _id: 'counter'; changes: number }>('lab');

const versionOf = (counter: { changes: number } | null) =>
  FIRST_VERSION + z.int().parse(counter?.changes ?? 0);

export function requireLab(): void {
  if (!settings().lab) throw new Refusal(404, 'lab_off');
}

export async function currentVersion(): Promise<number> {
  return versionOf(await lab.findOne({ _id: 'counter' }));
}

export async function raiseVersion(): Promise<number> {
  const counter = await lab.findOneAndUpdate(
    { _id: 'counter' },
    { $inc: { changes: 1 } },
    { upsert: true, returnDocument: 'after' },
  );
  await expirePages(LAB);
  return versionOf(counter);
}
