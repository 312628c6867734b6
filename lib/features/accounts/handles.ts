import { collection } from '@/lib/platform/db/database';
import { hashOf } from '@/lib/platform/text/hash';

/** The handles of erased accounts. They are hashed, because a handle spells out a person's name. */
const retiredHandles = collection<{ _id: string; at: Date }>('retiredHandles');

/** Links and calendar subscriptions outlive an account, and must not come to lead to a stranger. */
export async function retireHandle(handle: string): Promise<void> {
  await retiredHandles.updateOne(
    { _id: hashOf(handle) },
    { $set: { at: new Date() } },
    { upsert: true },
  );
}

export async function isRetiredHandle(handle: string): Promise<boolean> {
  return (await retiredHandles.findOne({ _id: hashOf(handle) })) !== null;
}
