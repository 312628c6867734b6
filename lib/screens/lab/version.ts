import { z } from 'zod';
import { settings } from '@/lib/platform/config/settings';
import { collection } from '@/lib/platform/db/database';
import { Refusal } from '@/lib/platform/http/refusal';
import { FAULT_SECONDS, type Fault } from './limits';
import { FIRST_VERSION } from './snapshot';

/** The cache tag of the on-demand specimen. See `expirePages`. */
export const LAB = 'lab';

interface Counter {
  _id: 'counter';
  changes?: number;
  fault?: Fault | null;
  faultEndsAt?: Date;
}

/** All that the lab stores: one document, which counts the changes and notes a fault. */
const lab = collection<Counter>('lab');

function stateOf(counter: Counter | null) {
  const msLeft = (counter?.faultEndsAt?.getTime() ?? 0) - Date.now();
  return {
    version: FIRST_VERSION + z.int().parse(counter?.changes ?? 0),
    ...(counter?.fault && msLeft > 0 && { fault: { kind: counter.fault, msLeft } }),
  };
}
export type LabState = ReturnType<typeof stateOf>;

export function requireLab(): void {
  if (!settings().lab) throw new Refusal(404, 'lab_off');
}

/** The truth, which no fault delays or hides. Specimens read through `readSource` instead. */
export async function labState(): Promise<LabState> {
  return stateOf(await lab.findOne({ _id: 'counter' }));
}

export async function raiseVersion(): Promise<LabState> {
  const options = { upsert: true, returnDocument: 'after' } as const;
  return stateOf(await lab.findOneAndUpdate({ _id: 'counter' }, { $inc: { changes: 1 } }, options));
}

/** Only its end is stored, so it needs no job to end it. Null ends one early. */
export async function setFault(fault: Fault | null): Promise<void> {
  const faultEndsAt = new Date(Date.now() + FAULT_SECONDS * 1000);
  await lab.updateOne({ _id: 'counter' }, { $set: { fault, faultEndsAt } }, { upsert: true });
}
